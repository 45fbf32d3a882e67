package org.piniontcl.jit.emit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Finds the methods that generated code calls, so that their descriptors are written nowhere. */
public final class MethodRefs {
  private static final ClassValue<Method[]> METHODS =
      new ClassValue<>() {
        @Override
        protected Method[] computeValue(Class<?> owner) {
          return owner.getMethods();
        }
      };

  /** The operands of an invoke instruction. */
  public record Target(int opcode, String owner, String name, String descriptor) {}

  private MethodRefs() {}

  /** The one public method that has this name and number of parameters. */
  public static Target find(Class<?> owner, String name, int parameters) {
    Method found = null;
    for (Method method : METHODS.get(owner)) {
      if (method.getName().equals(name) && method.getParameterCount() == parameters) {
        if (found != null) {
          throw new IllegalArgumentException("overloaded: " + method);
        }
        found = method;
      }
    }
    Method method = Objects.requireNonNull(found, name);
    int virtual = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    return new Target(
        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : virtual,
        Type.getInternalName(owner),
        name,
        Type.getMethodDescriptor(method));
  }
}

package org.piniontcl.jit.emit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Finds the methods that generated code calls, so that their descriptors are written nowhere. */
public final class MethodRefs {
  /** Not a {@code ClassValue}, with which a class of the JDK would keep this bundle alive. */
  private static final Map<Class<?>, Map<String, Target>> TARGETS = new ConcurrentHashMap<>();

  /** The operands of an invoke instruction. */
  public record Target(int opcode, String owner, String name, String descriptor) {}

  private MethodRefs() {}

  /** The one public method that has this name and number of parameters. */
  public static Target find(Class<?> owner, String name, int parameters) {
    Map<String, Target> known = TARGETS.computeIfAbsent(owner, key -> new ConcurrentHashMap<>());
    return known.computeIfAbsent(name + parameters, key -> search(owner, name, parameters));
  }

  private static Target search(Class<?> owner, String name, int parameters) {
    Method found = null;
    for (Method method : owner.getMethods()) {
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

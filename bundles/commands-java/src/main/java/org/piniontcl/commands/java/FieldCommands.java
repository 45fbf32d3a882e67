package org.piniontcl.commands.java;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.java.bridge.Call;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.commands.java.reflect.Property;
import org.piniontcl.commands.java.reflect.Types;
import org.piniontcl.spi.interp.ThreadAccess;

/** {@code java::field} and {@code java::prop}. */
final class FieldCommands {
  private final Session session;

  FieldCommands(Session session) {
    this.session = session;
  }

  @TclCommand("::java::field")
  Value field(Words words) throws TclException {
    Call call = checked(words, "objectOrClass field ?value field value ...?");
    boolean isObject = session.handles.isHandle(call.get(0)) || session.handles.isNull(call.get(0));
    Object object = isObject ? session.handles.object(call.get(0)) : null;
    Class<?> type =
        isObject ? session.handles.argument(call.get(0)).type() : session.classes.find(call.get(0));
    if (call.size() == 2) {
      if (object != null
          && object.getClass().isArray()
          && call.get(1).toString().equals("length")) {
        return Value.of(Array.getLength(object));
      }
      if (call.get(1).toString().equals("class")) {
        return session.handles.of(type, Class.class);
      }
      Field field = find(type, object, call.get(1));
      return session.toTcl.convert(
          session.invoker.run(reading(field, type, object)), field.getType(), call.convert());
    }
    for (int i = 1; i < call.size(); i += 2) {
      set(find(type, object, call.get(i)), object, call.get(i + 1));
    }
    return Value.empty();
  }

  @TclCommand("::java::prop")
  Value property(Words words) throws TclException {
    Call call = checked(words, "object property ?value property value ...?");
    Object object = session.handles.object(call.get(0));
    Class<?> type = object.getClass();
    if (call.size() == 2) {
      Method getter = Property.find(session.members, type, call.get(1).toString(), false);
      return session.toTcl.convert(
          session.invoker.run(session.members.call(getter, object)),
          getter.getReturnType(),
          call.convert());
    }
    for (int i = 1; i < call.size(); i += 2) {
      Value setter =
          Value.of(Property.find(session.members, type, call.get(i).toString(), true).getName());
      session.invoker.callMethod(type, object, setter, List.of(call.get(i + 1)), true);
    }
    return Value.empty();
  }

  private static ThreadAccess.Work<@Nullable Object, Exception> reading(
      Field field, Class<?> heir, @Nullable Object object) {
    if (!Modifier.isStatic(field.getModifiers()) || field.canAccess(null)) {
      return () -> field.get(object);
    }
    // Reflection refuses a constant that a public class has from one that is not.
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    return () -> lookup.findStaticVarHandle(heir, field.getName(), field.getType()).get();
  }

  private static Call checked(Words words, String usage) throws TclException {
    Call call = Call.of(words.from(1));
    if (call.size() != 2 && (call.size() < 3 || call.size() % 2 == 0)) {
      throw words.wrongArgs(1, "?-noconvert? " + usage);
    }
    return call;
  }

  private void set(Field field, @Nullable Object object, Value value) throws TclException {
    if (Modifier.isFinal(field.getModifiers())) {
      throw new TclException(
          "can't set field \"" + field.getName() + "\": it is final", "TCL", "JAVA", "FINAL");
    }
    Object converted = session.toJava(value, field.getGenericType());
    session.invoker.run(
        () -> {
          field.set(object, converted);
          return field;
        });
  }

  /** A signature is a name, or that and the class to look in, for a field that another hides. */
  private Field find(Class<?> type, @Nullable Object object, Value signature) throws TclException {
    List<Value> words = signature.asList();
    String name = words.size() == 2 ? words.get(0).toString() : signature.toString();
    Class<?> owner = words.size() == 2 ? session.classes.find(words.get(1)) : type;
    try {
      Field field = owner.getField(name);
      boolean isStatic = Modifier.isStatic(field.getModifiers());
      boolean reachable = isStatic || owner.isInstance(object);
      if (reachable
          && (Types.isAccessible(field.getDeclaringClass())
              || (Types.isAccessible(owner) && (field.trySetAccessible() || isStatic)))) {
        return field;
      }
    } catch (NoSuchFieldException absent) {
      // The same error as for one that is out of reach.
    }
    String kind = object == null ? "static field" : "field";
    throw new TclException(
        "no " + kind + " \"" + name + "\" in class " + owner.getTypeName(),
        "TCL",
        "LOOKUP",
        "JAVA_FIELD",
        name);
  }
}

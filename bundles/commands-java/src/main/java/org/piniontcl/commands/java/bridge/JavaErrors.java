package org.piniontcl.commands.java.bridge;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.ObjectValue;

/** Carries exceptions from Java to Tcl and back. */
public final class JavaErrors {
  private static final String JAVA = "JAVA";

  private final Handles handles;

  JavaErrors(Handles handles) {
    this.handles = handles;
  }

  /**
   * The error with the code {@code JAVA class handle}. Its second word matches the superclasses
   * too, and serves as the handle, which is what Jacl has in that place.
   */
  public TclException toTcl(Throwable thrown) {
    if (thrown instanceof CallbackException callback && callback.error() != null) {
      return callback.error();
    } else if (thrown instanceof TclException error) {
      return error;
    }
    List<String> superclasses = new ArrayList<>();
    for (Class<?> type = thrown.getClass().getSuperclass();
        type != null;
        type = type.getSuperclass()) {
      superclasses.add(type.getName());
    }
    Value handle = handles.of(thrown, Throwable.class);
    Value className =
        ObjectValue.describing(
            thrown.getClass().getName(), ObjectValue.commandName(handle), handle, superclasses);
    return new TclException(
        Value.of(thrown.toString()), Value.list(Value.of(JAVA), className, handle));
  }

  /** The Java exception behind an error, if there is one. */
  public @Nullable Throwable causeOf(Completion error) {
    try {
      List<Value> code = error.errorCode().asList();
      boolean fromJava = code.size() == 3 && code.get(0).toString().equals(JAVA);
      return fromJava && handles.argument(code.get(2)).object() instanceof Throwable cause
          ? cause
          : null;
    } catch (TclException notOurs) {
      return null;
    }
  }

  /** What a method that a script implements throws, when the script fails. */
  Throwable toJava(TclException error, Method method) {
    Throwable cause = causeOf(Completion.of(error));
    Throwable thrown = cause != null ? cause : error;
    boolean allowed =
        thrown instanceof RuntimeException
            || thrown instanceof Error
            || Arrays.stream(method.getExceptionTypes()).anyMatch(type -> type.isInstance(thrown));
    return allowed ? thrown : new CallbackException(error);
  }
}

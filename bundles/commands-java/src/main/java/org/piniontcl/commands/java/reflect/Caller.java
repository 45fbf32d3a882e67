package org.piniontcl.commands.java.reflect;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Calls a method. {@code Class.forName}, {@code DriverManager} and others look for classes where
 * their caller's came from, so a {@link ScriptClassPath} defines a copy of this class for itself.
 * It may therefore use only the JDK.
 */
public final class Caller implements InvocationHandler {
  @Override
  public @Nullable Object invoke(
      @Nullable Object receiver, Method method, @Nullable Object @Nullable [] arguments)
      throws ReflectiveOperationException {
    return method.invoke(receiver, arguments);
  }
}

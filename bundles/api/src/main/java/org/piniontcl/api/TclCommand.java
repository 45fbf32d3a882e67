package org.piniontcl.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a command. The arity check, the conversions and the {@code wrong # args} text come
 * from its signature.
 *
 * <pre>
 * &#64;TclCommand("temperature celsius")
 * double celsius(double fahrenheit) { ... }
 * </pre>
 *
 * <p>Each parameter takes one argument, as a {@link Value}, {@code String}, {@code int}, {@code
 * long}, {@code double}, {@code boolean}, {@code BigInteger}, {@code byte[]}, a {@code List} of
 * {@code Value} or {@code String}, a {@code Map} from {@code String} to either, or an enum. An
 * enum's constants are written in lower case, and a unique prefix is enough. An argument may be
 * left out if its parameter is an {@code Optional} of such a type or has a {@link Default};
 * arguments go to the required parameters first, then to the others from the left. A last {@code
 * Value...} takes the rest. A first parameter of type {@link Interp} gets the interpreter. A method
 * that takes {@link Words} gets the whole call, and checks it itself. A parameter may also be an
 * {@link Option}.
 *
 * <p>The method returns {@code void}, a {@link Step}, or one of the argument types, and may throw
 * {@link TclException}. Any other exception becomes an error with the code {@code JAVA} and the
 * name of its class. The method may be static, and must not be private.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface TclCommand {
  /**
   * The command's name. Several words name a subcommand, and make the ensemble that leads to it.
   */
  String value();

  /**
   * The arguments as {@code wrong # args} shows them. By default they are the parameters' names,
   * which javac keeps when given {@code -parameters}.
   */
  String usage() default "";

  /**
   * One line that says what the command does. {@code tcl:commands} and completion show it.
   *
   * @since 1.1
   */
  String help() default "";

  /** False hides the command in safe interpreters, even though its extension is safe. */
  boolean safe() default true;

  /**
   * Promises that the method only computes a result from its arguments: it changes nothing, and
   * uses no interpreter. Compiled code then treats it as it does {@code llength}, and may call it
   * twice where the script calls it once. Such a method cannot take an {@link Interp}, and the only
   * {@link Step} it can return is a {@link Value}.
   */
  boolean pure() default false;
}

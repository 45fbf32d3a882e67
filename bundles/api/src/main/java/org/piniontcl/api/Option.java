package org.piniontcl.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a parameter of a {@link TclCommand} method an option.
 *
 * <pre>
 * // wrap ?-upper? ?-width width? ?--? text
 * &#64;TclCommand("wrap")
 * String wrap(
 *     &#64;Option("-upper") boolean upper,
 *     &#64;Option("-width") &#64;Default("72") int width,
 *     String text) { ... }
 * </pre>
 *
 * <p>A {@code boolean} is a flag. A parameter that is an {@code Optional} or has a {@link Default}
 * takes the next word as its value. No other parameter can be an option.
 *
 * <p>A method's options are consecutive, and the parameters before them are required. A call gives
 * them at that place, in any order and by any unique prefix; the last of two alike counts. They end
 * at {@code --}, at a word that does not start with a dash, or where the required arguments need
 * all the words that are left.
 *
 * @since 1.1
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Option {
  /** The option's name, with its dash. */
  String value();
}

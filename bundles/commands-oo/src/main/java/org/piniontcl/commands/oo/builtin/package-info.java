/**
 * The standard classes, their methods, and helpers such as {@code next}. It may use {@code define}
 * and {@code model}.
 */
@NullMarked
package org.piniontcl.commands.oo.builtin;

import org.jspecify.annotations.NullMarked;

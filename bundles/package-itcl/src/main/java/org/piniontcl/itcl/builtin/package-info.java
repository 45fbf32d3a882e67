/** The methods and commands that every class has. It may use {@code model}. */
@NullMarked
package org.piniontcl.itcl.builtin;

import org.jspecify.annotations.NullMarked;

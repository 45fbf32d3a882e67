/** The functions and operators of expressions, as commands. */
@NullMarked
package org.piniontcl.commands.data.math;

import org.jspecify.annotations.NullMarked;

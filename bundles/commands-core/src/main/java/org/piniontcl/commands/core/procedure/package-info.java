/** Procedures, lambdas and coroutines. Within its bundle it may use {@code interp}. */
@NullMarked
package org.piniontcl.commands.core.procedure;

import org.jspecify.annotations.NullMarked;

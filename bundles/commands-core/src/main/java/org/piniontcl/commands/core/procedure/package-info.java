/** Procedures, lambdas and coroutines. */
@NullMarked
package org.piniontcl.commands.core.procedure;

import org.jspecify.annotations.NullMarked;

/** Calls commands, procedures and coroutines. It may use {@code error} and the layers below it. */
@NullMarked
package org.piniontcl.engine.call;

import org.jspecify.annotations.NullMarked;

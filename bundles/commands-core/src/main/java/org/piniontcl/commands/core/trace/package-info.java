/** The {@code trace} command. */
@NullMarked
package org.piniontcl.commands.core.trace;

import org.jspecify.annotations.NullMarked;

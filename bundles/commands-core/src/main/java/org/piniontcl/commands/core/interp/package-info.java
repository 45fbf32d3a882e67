/** The {@code interp} command: child interpreters, aliases, hidden commands and limits. */
@NullMarked
package org.piniontcl.commands.core.interp;

import org.jspecify.annotations.NullMarked;

/** Tcl's character encodings, and the {@code encoding} command. */
@NullMarked
package org.piniontcl.commands.io.encoding;

import org.jspecify.annotations.NullMarked;

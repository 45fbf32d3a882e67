/**
 * Tcl's character encodings, and the {@code encoding} command. Within its bundle it may use {@code
 * path}.
 */
@NullMarked
package org.piniontcl.commands.io.encoding;

import org.jspecify.annotations.NullMarked;

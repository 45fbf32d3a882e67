/** The {@code pinion} command: a Tcl shell, on the class path or inside Felix. */
@NullMarked
package org.piniontcl.launcher;

import org.jspecify.annotations.NullMarked;

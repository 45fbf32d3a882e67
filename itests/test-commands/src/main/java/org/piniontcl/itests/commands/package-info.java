/** The commands through which Tcl's own test files reach Pinion's public API. */
@NullMarked
package org.piniontcl.itests.commands;

import org.jspecify.annotations.NullMarked;

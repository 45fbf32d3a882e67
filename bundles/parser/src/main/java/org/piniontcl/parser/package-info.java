/**
 * The syntax of Tcl 9: scripts and expressions ({@link org.piniontcl.parser.Parser}), lists ({@link
 * org.piniontcl.parser.ListSyntax}) and numbers ({@link org.piniontcl.parser.NumberSyntax}).
 *
 * <p>Nothing here evaluates anything, so an editor or a linter can use the package alone. Offsets
 * count the {@code char}s of a {@code String}, and ends are exclusive. All results are immutable.
 */
@NullMarked
package org.piniontcl.parser;

import org.jspecify.annotations.NullMarked;

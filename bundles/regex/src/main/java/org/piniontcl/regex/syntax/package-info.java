/** Parses a pattern into a tree of nodes. It uses no other package. */
@NullMarked
package org.piniontcl.regex.syntax;

import org.jspecify.annotations.NullMarked;

/** Variables and arrays. */
@NullMarked
package org.piniontcl.commands.core.variable;

import org.jspecify.annotations.NullMarked;

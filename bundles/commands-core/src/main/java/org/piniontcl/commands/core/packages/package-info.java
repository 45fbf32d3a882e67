/** {@code package}, {@code load} and {@code unload}. */
@NullMarked
package org.piniontcl.commands.core.packages;

import org.jspecify.annotations.NullMarked;

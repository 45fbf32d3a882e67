/**
 * {@code package}, {@code load} and {@code unload}. It may use the bundles {@code api} and {@code
 * spi}.
 */
@NullMarked
package org.piniontcl.commands.core.packages;

import org.jspecify.annotations.NullMarked;

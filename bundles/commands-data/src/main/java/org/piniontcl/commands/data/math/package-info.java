/**
 * The functions and operators of expressions, as commands. It may use the bundles {@code api} and
 * {@code spi}.
 */
@NullMarked
package org.piniontcl.commands.data.math;

import org.jspecify.annotations.NullMarked;

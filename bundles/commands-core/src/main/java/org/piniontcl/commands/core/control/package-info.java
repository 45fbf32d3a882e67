/**
 * Branches, loops, exceptions, and the commands that evaluate or time a script. It may use the
 * bundles {@code api} and {@code spi}.
 */
@NullMarked
package org.piniontcl.commands.core.control;

import org.jspecify.annotations.NullMarked;

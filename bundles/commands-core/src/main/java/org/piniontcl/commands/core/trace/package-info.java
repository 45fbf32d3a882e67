/**
 * The {@code trace} command. It may use the bundles {@code api}, {@code parser} and {@code spi}.
 */
@NullMarked
package org.piniontcl.commands.core.trace;

import org.jspecify.annotations.NullMarked;

/**
 * The {@code info} command, and the variables that tell of the version and the platform. It may use
 * the bundles {@code api}, {@code parser} and {@code spi}.
 */
@NullMarked
package org.piniontcl.commands.core.info;

import org.jspecify.annotations.NullMarked;

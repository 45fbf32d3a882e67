/**
 * The {@code interp} command: child interpreters, aliases, hidden commands and limits. It may use
 * the bundles {@code api} and {@code spi}.
 */
@NullMarked
package org.piniontcl.commands.core.interp;

import org.jspecify.annotations.NullMarked;

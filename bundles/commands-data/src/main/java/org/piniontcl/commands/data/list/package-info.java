/**
 * The commands that make, read, change, search and sort lists. It may use the bundles {@code api}
 * and {@code spi}.
 */
@NullMarked
package org.piniontcl.commands.data.list;

import org.jspecify.annotations.NullMarked;

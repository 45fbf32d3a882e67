/** The extensions on offer, and the engine that installs them. It may use {@code host}. */
@NullMarked
package org.piniontcl.spi.catalog;

import org.jspecify.annotations.NullMarked;

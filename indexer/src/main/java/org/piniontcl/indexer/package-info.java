/** An annotation processor for Pinion's own build. It is in no bundle. */
@NullMarked
package org.piniontcl.indexer;

import org.jspecify.annotations.NullMarked;

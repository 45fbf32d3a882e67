/** The arithmetic of expressions. It uses no other package of this bundle. */
@NullMarked
package org.piniontcl.spi.math;

import org.jspecify.annotations.NullMarked;

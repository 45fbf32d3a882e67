/**
 * Return options, and the patterns that {@code try} matches. It uses no other package of this
 * bundle.
 */
@NullMarked
package org.piniontcl.spi.outcome;

import org.jspecify.annotations.NullMarked;

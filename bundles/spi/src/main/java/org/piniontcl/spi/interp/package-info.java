/**
 * What built-in commands may ask of an interpreter beyond the API. It may use {@code host}, {@code
 * scope} and {@code text}.
 */
@NullMarked
package org.piniontcl.spi.interp;

import org.jspecify.annotations.NullMarked;

/**
 * Implements {@code org.piniontcl.spi.posix} for 64-bit Linux, by calling the C library through
 * JNA. It may use {@code spi.posix} and {@code spi.host}.
 */
@NullMarked
package org.piniontcl.posix;

import org.jspecify.annotations.NullMarked;

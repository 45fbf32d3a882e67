/** What one command set offers to the others. It may use {@code interp}. */
@NullMarked
package org.piniontcl.spi.service;

import org.jspecify.annotations.NullMarked;

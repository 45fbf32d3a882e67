/**
 * The system calls that the JDK lacks, as the bundle {@code posix} offers them to the channels and
 * to {@code exec}. It uses no other package of this bundle.
 */
@NullMarked
package org.piniontcl.spi.posix;

import org.jspecify.annotations.NullMarked;

/**
 * What a host gives an interpreter: streams, a log and system errors. It uses no other package of
 * this bundle.
 */
@NullMarked
package org.piniontcl.spi.host;

import org.jspecify.annotations.NullMarked;

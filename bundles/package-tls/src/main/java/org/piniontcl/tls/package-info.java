/**
 * The {@code tls} package: secure channels on the JDK's {@code SSLEngine}. It may use the public
 * API alone.
 */
@NullMarked
package org.piniontcl.tls;

import org.jspecify.annotations.NullMarked;

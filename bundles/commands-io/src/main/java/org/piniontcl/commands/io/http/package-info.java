/**
 * The transport under the {@code http} package: the JDK's client, on the event loop. It may use the
 * bundles {@code api} and {@code spi}.
 */
@NullMarked
package org.piniontcl.commands.io.http;

import org.jspecify.annotations.NullMarked;

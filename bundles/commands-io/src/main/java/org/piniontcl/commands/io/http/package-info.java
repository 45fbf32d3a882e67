/** The transport under the {@code http} package: the JDK's client, on the event loop. */
@NullMarked
package org.piniontcl.commands.io.http;

import org.jspecify.annotations.NullMarked;

/** The {@code zlib} command, on java.util.zip. */
@NullMarked
package org.piniontcl.commands.io.zlib;

import org.jspecify.annotations.NullMarked;

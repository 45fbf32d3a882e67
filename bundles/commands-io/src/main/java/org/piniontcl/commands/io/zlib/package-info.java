/**
 * The {@code zlib} command, on java.util.zip. Within its bundle it may use {@code channel} and
 * {@code device}.
 */
@NullMarked
package org.piniontcl.commands.io.zlib;

import org.jspecify.annotations.NullMarked;

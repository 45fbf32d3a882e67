/**
 * The commands {@code file}, {@code glob}, {@code source} and {@code zipfs}. It may use {@code
 * path}, {@code zip}, {@code posix} and {@code encoding}.
 */
@NullMarked
package org.piniontcl.commands.io.file;

import org.jspecify.annotations.NullMarked;

/** File names and the file system: {@code file}, {@code glob}, {@code source}, {@code zipfs}. */
@NullMarked
package org.piniontcl.commands.io.file;

import org.jspecify.annotations.NullMarked;

/** Resolves file names, on disk and in mounted archives. It may use {@code zip}. */
@NullMarked
package org.piniontcl.commands.io.path;

import org.jspecify.annotations.NullMarked;

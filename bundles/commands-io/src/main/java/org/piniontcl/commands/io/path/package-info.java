/**
 * Resolves file names, on disk and in mounted archives. It uses no other package of this bundle.
 */
@NullMarked
package org.piniontcl.commands.io.path;

import org.jspecify.annotations.NullMarked;

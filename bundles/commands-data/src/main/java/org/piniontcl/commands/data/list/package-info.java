/** The commands that make, read, change, search and sort lists. */
@NullMarked
package org.piniontcl.commands.data.list;

import org.jspecify.annotations.NullMarked;

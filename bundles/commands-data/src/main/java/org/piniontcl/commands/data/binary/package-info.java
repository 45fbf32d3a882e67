/** The {@code binary} command. */
@NullMarked
package org.piniontcl.commands.data.binary;

import org.jspecify.annotations.NullMarked;

/** The {@code clock} command. */
@NullMarked
package org.piniontcl.commands.clock;

import org.jspecify.annotations.NullMarked;

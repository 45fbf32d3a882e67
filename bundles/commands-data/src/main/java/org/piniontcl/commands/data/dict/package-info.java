/** The {@code dict} command. */
@NullMarked
package org.piniontcl.commands.data.dict;

import org.jspecify.annotations.NullMarked;

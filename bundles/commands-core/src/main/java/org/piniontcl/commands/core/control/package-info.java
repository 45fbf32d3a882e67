/** Branches, loops, exceptions, and the commands that evaluate or time a script. */
@NullMarked
package org.piniontcl.commands.core.control;

import org.jspecify.annotations.NullMarked;

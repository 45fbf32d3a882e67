/** Time zones, from the JDK, from files and from POSIX rules. It may use {@code calendar}. */
@NullMarked
package org.piniontcl.commands.clock.zone;

import org.jspecify.annotations.NullMarked;

/** The event loop: timers, idle scripts, background errors, and the commands that wait. */
@NullMarked
package org.piniontcl.commands.io.event;

import org.jspecify.annotations.NullMarked;

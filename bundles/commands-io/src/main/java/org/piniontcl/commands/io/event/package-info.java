/**
 * The event loop: timers, idle scripts, background errors, and the commands that wait. It may use
 * the bundles {@code api} and {@code spi}.
 */
@NullMarked
package org.piniontcl.commands.io.event;

import org.jspecify.annotations.NullMarked;

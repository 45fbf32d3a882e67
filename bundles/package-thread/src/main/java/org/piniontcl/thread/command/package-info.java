/** The {@code thread::} commands for threads, scripts and channels. It may use {@code model}. */
@NullMarked
package org.piniontcl.thread.command;

import org.jspecify.annotations.NullMarked;

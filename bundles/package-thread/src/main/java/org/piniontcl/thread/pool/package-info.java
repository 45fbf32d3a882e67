/** The {@code tpool::} commands, for pools of worker threads. It may use {@code model}. */
@NullMarked
package org.piniontcl.thread.pool;

import org.jspecify.annotations.NullMarked;

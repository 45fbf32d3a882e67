/** Mutexes and condition variables. It may use {@code model}. */
@NullMarked
package org.piniontcl.thread.sync;

import org.jspecify.annotations.NullMarked;

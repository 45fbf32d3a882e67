/** Threads, their mailboxes, and the ways to wait. It may use only the public API. */
@NullMarked
package org.piniontcl.thread.model;

import org.jspecify.annotations.NullMarked;

package org.piniontcl.engine.trampoline;

import org.piniontcl.spi.interp.Task;

/**
 * A step that sets the running coroutine aside. The coroutine's calls that are on the Java stack
 * must all return anyway, so they hand it on undone.
 */
public abstract class Yield extends Task {}

/** Runs bytecode. It may use {@code direct}, {@code tiering} and the layers below them. */
@NullMarked
package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.NullMarked;

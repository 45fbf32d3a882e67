/**
 * The stack of activations, which is on the heap. It may use {@code frame} and the layers below it.
 */
@NullMarked
package org.piniontcl.engine.trampoline;

import org.jspecify.annotations.NullMarked;

/**
 * Translates each kind of instruction to JVM code. It may use {@code jit.emit} and {@code
 * jit.runtime}.
 */
@NullMarked
package org.piniontcl.jit.translate;

import org.jspecify.annotations.NullMarked;

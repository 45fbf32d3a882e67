/**
 * Writes JVM instructions, and tracks how each operand is represented. It may use {@code
 * jit.runtime}.
 */
@NullMarked
package org.piniontcl.jit.emit;

import org.jspecify.annotations.NullMarked;

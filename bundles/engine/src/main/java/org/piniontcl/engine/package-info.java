/**
 * Runs Tcl. {@code Trampoline} is the heart; {@code BytecodeActivation} and {@code DirectScript}
 * are the two evaluators on it; {@code Interpreter} is what the outside sees.
 */
@NullMarked
package org.piniontcl.engine;

import org.jspecify.annotations.NullMarked;

/**
 * Wires an interpreter's parts together, and is the way in. {@code Interpreter} is what the outside
 * sees. It may use every package of the engine, and none of them uses it.
 */
@NullMarked
package org.piniontcl.engine;

import org.jspecify.annotations.NullMarked;

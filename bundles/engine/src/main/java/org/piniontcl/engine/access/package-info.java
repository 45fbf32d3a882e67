/**
 * Decides which thread may enter an interpreter, and when a script must stop. It is the lowest
 * layer of the engine.
 */
@NullMarked
package org.piniontcl.engine.access;

import org.jspecify.annotations.NullMarked;

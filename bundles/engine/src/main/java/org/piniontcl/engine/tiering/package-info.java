/**
 * Decides what is compiled, and is the contract with the JIT. It may use {@code call} and the
 * layers below it.
 */
@NullMarked
package org.piniontcl.engine.tiering;

import org.jspecify.annotations.NullMarked;

/** Turns the parser's tokens into bytecode for a stack machine. Start at {@code Compiler}. */
@NullMarked
package org.piniontcl.compiler;

import org.jspecify.annotations.NullMarked;

/**
 * Turns the parser's tokens into bytecode for a stack machine. Start at {@code Compiler}. Within
 * its bundle it may use {@code bytecode} and {@code operation}.
 */
@NullMarked
package org.piniontcl.compiler;

import org.jspecify.annotations.NullMarked;

/**
 * The instructions, and the assembler and disassembler for them. It may use {@code
 * compiler.operation}.
 */
@NullMarked
package org.piniontcl.compiler.bytecode;

import org.jspecify.annotations.NullMarked;

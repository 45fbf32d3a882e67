package org.piniontcl.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piniontcl.compiler.bytecode.BuiltIns;
import org.piniontcl.compiler.bytecode.Bytecode;
import org.piniontcl.compiler.bytecode.Disassembler;
import org.piniontcl.compiler.bytecode.Op;

class CompilerTest {
  private static final BuiltIns STANDARD =
      (name, subcommand) -> subcommand == null ? "::" + name : "::tcl::" + name + "::" + subcommand;

  private static List<Op> ops(Bytecode bytecode) {
    return Arrays.stream(bytecode.instructions()).map(instruction -> instruction.op).toList();
  }

  @Test
  void inlinesControlAndExpressionsOnSlots() {
    Bytecode code =
        Compiler.procedure(
            List.of("n"), "while {$n > 0} {incr n -1; set m [expr {$n * 2}]}", STANDARD);
    assertEquals(0, code.sites());
    assertEquals(0, code.slots().find("n"));
    assertEquals(1, code.slots().find("m"));
  }

  @Test
  void callsWhatIsNotTheStandardCommand() {
    assertEquals(
        List.of(Op.PUSH, Op.PUSH, Op.PUSH, Op.INVOKE, Op.DONE),
        ops(Compiler.script("set x 1", BuiltIns.NONE, false)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"set", "if 1", "if 1 {} else", "while $x {}", "set $x 1 2", "lset x"})
  void leavesAnUnusualFormToTheRealCommand(String script) {
    assertTrue(ops(Compiler.script(script, STANDARD, false)).contains(Op.INVOKE));
  }

  @Test
  void keepsTheCommandsBeforeASyntaxError() {
    assertEquals(
        List.of(Op.PUSH, Op.STORE, Op.SYNTAX_ERROR, Op.DONE),
        ops(Compiler.script("set x 1; set y {", STANDARD, false)));
  }

  @Test
  void disassembles() {
    assertEquals(
        """
        slots 1, stack 2
        # line 1: "expr {$x + 1}"
           0  load $x
           1  push "1"
           2  binary add
           3  done
        """,
        Disassembler.list(Compiler.script("expr {$x + 1}", STANDARD, false)));
  }
}

package org.piniontcl.gogo.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class StatementTest {
  @Test
  void findsTheVariablesThatGogoSubstitutes() {
    assertEquals(List.of("a", "b", "c", "d"), variables("tcl:eval $a x$b \"'$c' ${d}\"", 0));
  }

  @Test
  void skipsQuotedEscapedAndNestedText() {
    assertEquals(List.of(), variables("tcl:eval '\"$a\\' \\$b \"\\$c\" (echo $d) { $e } $", 0));
  }

  @Test
  void skipsTheParametersOfAClosure() {
    assertEquals(List.of(), variables("tcl:eval $1 $it $args", 0));
  }

  @Test
  void readsOnlyItsOwnStage() {
    assertEquals(List.of("b"), variables("echo $a '|' | tcl:eval $b | grep $c", 1));
  }

  @Test
  void findsEachStagesCommand() {
    List<Statement> stages = Statement.parse("x = eval '{a | b}' |& each {a | b} | tcl:run f");
    assertEquals(
        List.of("eval", "each", "tcl:run"), stages.stream().map(Statement::command).toList());
    assertFalse(stages.get(0).nests());
    assertTrue(stages.get(1).nests());
  }

  private static List<String> variables(String pipeline, int stage) {
    return Statement.parse(pipeline).get(stage).variables();
  }
}

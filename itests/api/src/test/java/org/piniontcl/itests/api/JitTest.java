package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.engine.tiering.CodeGenerator;
import org.piniontcl.jit.Jit;
import org.piniontcl.spi.interp.InterpInternals;

class JitTest {
  private final Interp interp = Interp.create();
  private final WatchedGenerator generator = new WatchedGenerator(new Jit(20));

  JitTest() {
    InterpInternals.of(interp).provide(CodeGenerator.class, generator);
  }

  @AfterEach
  void generatedNothingBroken() {
    interp.close();
    assertEquals(List.of(), generator.failures);
  }

  private String eval(String script) throws TclException {
    return interp.eval(script).toString();
  }

  @Test
  void entersATopLevelLoopMidway() throws TclException {
    assertEquals("499500", eval("for {set i 0} {$i < 1000} {incr i} {incr sum $i}; set sum"));
    assertFalse(generator.classes.isEmpty());
  }

  @Test
  void anOverflowInAHotLoopGoesOnInBigIntegers() throws TclException {
    eval("proc power n {set p 1; while {[incr n -1] >= 0} {set p [expr {$p * 2}]}; return $p}");
    assertEquals(BigInteger.TWO.pow(200).toString(), eval("power 200"));
  }

  @Test
  void aCalleeSeesAndSetsLocalsThatWereInRegisters() throws TclException {
    eval("proc meddle {} {upvar 1 sum sum; set sum [expr {$sum + 0.5}]}");
    eval(
        "proc f {} {for {set i 0} {$i < 100} {incr i} {"
            + "set sum [expr {$i ? $sum + 1 : 1}]; if {$i == 90} meddle}; return $sum}");
    assertEquals("100.5", eval("f"));
  }

  @Test
  void aListChangedInPlaceLeavesItsCopiesAlone() throws TclException {
    eval(
        """
        proc f {} {
            for {set i 0} {$i < 500} {incr i} {lappend l 0}
            for {set i 0} {$i < 500} {incr i} {lset l $i 1; if {$i == 399} {set copy $l}}
            list [tcl::mathop::+ {*}$copy] [tcl::mathop::+ {*}$l]
        }
        """);
    assertEquals("400 500", eval("f"));
    assertEquals("400 500", eval("f"));
  }

  @Test
  void aFramelessProcedureFollowsRedefinitionTracesAndTheRecursionLimit() throws TclException {
    eval("proc one {} {return 1}");
    eval("proc count n {if {$n == 0} {return 0}; expr {[one] + [count [expr {$n - 1}]]}}");
    assertEquals("50", eval("for {set i 0} {$i < 50} {incr i} {count 50}; count 50"));
    assertTrue(generator.pureProcedures > 0);
    assertEquals("100", eval("proc one {} {return 2}; count 50"));
    assertEquals("3", eval("trace add execution one enter {incr ::n;#}; count 3; set n"));
    assertEquals("1", eval("interp recursionlimit {} 20; catch {count 50}"));
  }

  @Test
  void anErrorInCompiledCodeHasItsWholeStack() throws TclException {
    eval("proc ratio {a b} {\n expr {$a / $b}\n}");
    TclException error =
        assertThrows(
            TclException.class,
            () -> eval("apply {{} {for {set i 200} 1 {incr i -1} {ratio 1 $i}}}"));
    assertTrue(error.errorInfo().contains("(procedure \"ratio\" line 2)"), error.errorInfo());
  }

  @Test
  void aVeryLargeBodyIsSplit() throws TclException {
    eval("proc f x {" + "set x [expr {$x + 3}]\n".repeat(600) + "return $x}");
    assertEquals("90000", eval("set y 0; for {set i 0} {$i < 50} {incr i} {set y [f $y]}; set y"));
    assertTrue(generator.classes.size() > 5);
  }

  @Test
  void canBeWithdrawnInTheMidstOfALoop() throws Exception {
    interp.createCommand(
        "withdraw",
        (in, words) -> {
          InterpInternals.of(in).provide(CodeGenerator.class, null);
          return Value.empty();
        });
    eval("proc f {} {while {[incr i] < 200} {incr n 2; if {$i == 100} withdraw}; return $n}");
    assertEquals("398", eval("f"));
    assertClassesAreCollected();
  }

  @Test
  void theClassesOfADeadProcedureAreCollected() throws Exception {
    eval("proc f {} {while {[incr i] < 200} {}}; f; f; rename f {}");
    assertClassesAreCollected();
  }

  private void assertClassesAreCollected() throws InterruptedException {
    assertFalse(generator.classes.isEmpty());
    for (int i = 0; i < 50 && generator.classes.stream().anyMatch(c -> c.get() != null); i++) {
      System.gc();
      Thread.sleep(20);
    }
    generator.classes.forEach(generated -> assertNull(generated.get()));
  }
}

package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piniontcl.api.Default;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.engine.tiering.CodeGenerator;
import org.piniontcl.jit.Jit;
import org.piniontcl.spi.interp.InterpInternals;

/** Compiled code calls annotated methods with its locals unboxed, and no script can tell. */
class DirectCallsTest {
  private final Interp interp = Interp.create();
  private final WatchedGenerator generator = new WatchedGenerator(new Jit(20));
  private final Commands commands = new Commands();

  /** None takes an {@link Interp}, yet some reach it. */
  final class Commands {
    int ticks;

    @TclCommand(value = "twice", pure = true)
    long twice(long n) {
      return 2 * n;
    }

    @TclCommand(value = "calc scale", pure = true)
    double scale(double x, @Default("10") int by, Optional<Boolean> negate) {
      return negate.orElse(false) ? -x * by : x * by;
    }

    @TclCommand(value = "below", pure = true)
    long below(long n, long limit) throws TclException {
      if (n >= limit) {
        throw new TclException(n + " is too large", "RANGE");
      }
      return n;
    }

    @TclCommand("tick")
    int tick(int limit) throws TclException {
      if (++ticks >= limit) {
        throw new TclException("tick " + ticks);
      }
      return ticks;
    }

    @TclCommand("when")
    long when(boolean due, Value script) throws TclException {
      if (due) {
        interp.eval(script.toString());
      }
      return 1;
    }

    @TclCommand("peek")
    Value peek(boolean due, String name) throws TclException {
      return due ? interp.getVariable(name) : Value.of(0);
    }

    @TclCommand("retire")
    void retire(boolean due) {
      if (due) {
        interp.createCommand("twice", (in, words) -> Value.of(0));
      }
    }

    @TclCommand("crash")
    void crash(boolean due) {
      if (due) {
        throw new IllegalStateException("out of order");
      }
    }
  }

  DirectCallsTest() {
    InterpInternals.of(interp).provide(CodeGenerator.class, generator);
    interp.createCommands(commands);
  }

  @AfterEach
  void generatedNothingBroken() {
    interp.close();
    assertFalse(generator.classes.isEmpty());
    assertEquals(List.of(), generator.failures);
  }

  private String eval(String script) throws TclException {
    return interp.eval(script).toString();
  }

  /** Runs a body 200 times in a procedure, and gives its sum or error, and the last counter. */
  private String loop(String body) throws TclException {
    return eval(
        "apply {{} {set sum 0; set x 0.0; if {[catch {for {set i 0} {$i < 200} {incr i} {"
            + body
            + "}} error]} {list $error $i $sum} else {set sum}}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          incr sum [twice $i]                                          | 39800
          set sum [expr {$sum + [calc scale $i]}]                      | 199000.0
          set sum [expr {$sum + [calc scale $i 2 [expr {$i > 0}]]}]    | -39800.0
          incr sum [below $i 150]                                      | {150 is too large} 150 11175
          incr sum [twice [expr {$i < 150 ? 1 : "x"}]]                 | {expected integer but got "x"} 150 300
          calc scale 1 [expr {$i < 150 ? 1 : 1 << 40}]                 | {integer value too large to represent} 150 0
          incr sum [peek [expr {$i == 150}] i]                         | 150
          set x [expr {$x + 0.5}]; set sum [expr {$sum + [peek [expr {$i == 150}] x]}] | 75.5
          incr sum; when [expr {$i == 150}] {set sum 1000}             | 1049
          incr sum; when [expr {$i == 150}] {set i 190}                | 160
          set sum [expr {$sum + $i + [when [expr {$i == 150}] {set sum 0; set i 199}]}] | 11476
          incr sum; when [expr {$i == 150}] {unset sum}                | 49
          incr sum; when [expr {$i == 150}] {trace add variable sum write {error no;#}} | {can't set "sum": no} 151 152
          lappend l $i; when [expr {$i == 150}] {set l {}}; set sum [llength $l] | 49
          """)
  void argumentsResultsAndLocalsAreExact(String body, String expected) throws TclException {
    assertEquals(expected, loop(body));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          proc twice n {return 0}                                | 302
          rename twice {}; interp alias {} twice {} string length | 351
          trace add execution twice enter {incr sum;#}           | 449
          namespace eval other {proc twice n {return 0}}         | 400
          """)
  void aPureCommandFollowsItsName(String change, String expected) throws TclException {
    assertEquals(expected, loop("incr sum [twice 1]; when [expr {$i == 150}] {" + change + "}"));
  }

  @Test
  void aCommandThatJavaReplacesMidwayIsCalledNoMore() throws TclException {
    assertEquals("302", loop("incr sum [twice 1]; retire [expr {$i == 150}]"));
  }

  @Test
  void aSubcommandFollowsItsEnsemble() throws TclException {
    String remap = "namespace ensemble configure calc -map {scale {::tcl::mathop::* 0}}";
    assertEquals(
        "1510.0",
        loop("set sum [expr {$sum + [calc scale 1]}]; when [expr {$i == 150}] {" + remap + "}"));
  }

  @Test
  void aMethodWithEffectsIsCalledOnceEvenIfItFailsOrItsResultOverflows() throws TclException {
    assertEquals("{tick 151} 150 11325", loop("incr sum [tick 151]"));
    commands.ticks = 0;
    assertEquals("200", loop("set sum [expr {([tick 999] << $i / 2) >> $i / 2}]"));
    assertEquals(200, commands.ticks);
  }

  @Test
  void aJavaExceptionNamesItsCommandAndLosesNoLocal() throws TclException {
    List<Value> result = Value.of(loop("incr sum; crash [expr {$i == 150}]")).asList();
    assertTrue(result.get(0).toString().contains("out of order"), result.toString());
    assertTrue(result.get(0).toString().contains("crash"), result.toString());
    assertEquals("[150, 151]", result.subList(1, 3).toString());
  }

  @Test
  void aFramelessProcedureMayCallPureCommandsUntilOneIsShadowed() throws TclException {
    eval("namespace eval n {proc f x {string toupper [join [list a [twice $x]] -]}}");
    assertEquals("A-198", eval("for {set i 0} {$i < 100} {incr i} {set r [n::f $i]}; set r"));
    assertTrue(generator.pureProcedures > 0);
    assertEquals("A-B", eval("proc n::twice x {return b}; n::f 1"));
  }
}

package org.piniontcl.example.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;

class ExampleCommandsTest {
  private final Interp interp = Interp.create();

  @BeforeEach
  void createCommands() {
    interp.createCommand("greet", new Greet());
    interp.createCommand("repeat", new Repeat());
  }

  @AfterEach
  void close() {
    interp.close();
  }

  @Test
  void greets() throws TclException {
    assertEquals("hello world", eval("greet world"));
    assertEquals("wrong # args: should be \"greet name\"", error("greet").getMessage());
  }

  @Test
  void repeatObeysBreakAndContinue() throws TclException {
    eval("repeat 9 {if {[incr i] == 2} continue; if {$i == 4} break; lappend seen $i}");
    assertEquals("1 3", eval("set seen"));
  }

  @Test
  void repeatTakesNoJavaStack() throws TclException {
    assertEquals("200000", eval("repeat 200000 {incr i}; set i"));
  }

  @Test
  void coroutineYieldsThroughRepeat() throws TclException {
    eval("proc count {} {repeat 2 {yield [incr i]}; return done}");
    assertEquals("1 2 done", eval("list [coroutine next count] [next] [next]"));
  }

  @Test
  void repeatNamesTheLineOfAnError() {
    assertTrue(error("repeat 1 {\nerror oops}").errorInfo().contains("(\"repeat\" body line 2)"));
  }

  @Test
  void tallyComesFromTheClassPathWhenRequired() throws TclException {
    assertEquals("", eval("info commands tally"));
    assertEquals("1.0", eval("package require tally"));
    assertEquals("3", eval("tally add pears; tally add pears 2; tally get pears"));
    assertEquals("TALLY UNKNOWN figs", error("tally get figs").errorCode().toString());
  }

  private String eval(String script) throws TclException {
    return interp.eval(script).toString();
  }

  private TclException error(String script) {
    return assertThrows(TclException.class, () -> interp.eval(script));
  }
}

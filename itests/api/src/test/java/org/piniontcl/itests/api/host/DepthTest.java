package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;

/** Nesting of every kind, on a thread with the stack of {@code -Xss256k}. */
class DepthTest {
  private static final int STACK_BYTES = 256 << 10;
  private static final int DEEP = 5000;
  private static final String TOO_DEEP = "too many nested evaluations (infinite loop?)";
  private static final String NO_LIMIT = "interp recursionlimit {} 1000000000\n";

  /** A script, and how its result or its error's message ends. */
  private record Case(String name, String script, String ending) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static String nest(String open, String middle, String close) {
    return open.repeat(DEEP) + middle + close.repeat(DEEP);
  }

  private static String times(String body) {
    return "for {set i 0} {$i < " + DEEP + "} {incr i} {" + body + "}\n";
  }

  static Stream<Arguments> cases() {
    return Tier.times(Stream.concat(syntax().stream(), calls().stream()).toList());
  }

  private static List<Case> syntax() {
    String keys = "{*}[lrepeat " + DEEP + " k]";
    return List.of(
        new Case("brackets", "list " + nest("[list ", "ok", "]"), "ok"),
        new Case("quotes", "list " + nest("\"[list ", "ok", "]\""), "ok"),
        new Case("indices", "set a(ok) ok; list " + nest("$a(", "ok", ")"), "ok"),
        new Case("bodies", "if 1 {".repeat(300) + "list ok" + "}".repeat(300), "ok"),
        new Case("parentheses", "expr {" + nest("1+(", "0", ")") + "}", "5000"),
        new Case("conjunctions", "expr {" + nest("1&&", "1", "") + "}", "1"),
        new Case("signs", "expr {" + nest("-", "17", "") + "}", "17"),
        new Case("conditions", "expr {" + nest("0?0:", "17", "") + "}", "17"),
        new Case("functions", "expr {" + nest("abs(", "-17", ")") + "}", "17"),
        new Case("list", "set l a; " + times("set l [list $l b]") + "string length $l", "19999"),
        new Case("dict", "dict set d " + keys + " ok; dict get \"$d \" " + keys, "ok"),
        new Case("groups", "regexp {" + nest("(", "a", ")") + "} a", "1"),
        new Case(
            "repeats",
            "regexp {^(a|b)*(c)\\2$} [string repeat ab 50000]cc all last; set last",
            "b"),
        new Case("lookahead", "regexp {" + nest("(?=", "a", ")") + "} a", "too complex"),
        new Case(
            "namespaces",
            "namespace eval "
                + nest("a::", "b", "")
                + " {}; namespace delete a; namespace exists a",
            "0"));
  }

  private static List<Case> calls() {
    String chain =
        "proc link {n args} {incr n; trace add variable ::v$n write [list link $n]; set ::v$n 1}; link 0";
    return List.of(
        new Case(
            "procedures",
            NO_LIMIT + "proc sum n {expr {$n ? $n + [sum [expr {$n-1}]] : 0}}; sum 50000",
            "1250025000"),
        new Case("endless recursion", "proc again {} {again}; again", TOO_DEEP),
        new Case("traces", chain, TOO_DEEP),
        new Case("traces without limit", NO_LIMIT + chain, TOO_DEEP),
        new Case(
            "unset traces",
            times("set ::v$i 1; trace add variable ::v$i unset \"unset ::v[expr {$i+1}];#\"")
                + "unset ::v0; list ok",
            "ok"),
        new Case(
            "execution traces",
            "proc link {n args} {proc p[incr n] {} {}; trace add execution p$n enter [list link $n]; p$n}; link 0",
            TOO_DEEP),
        new Case("Java", "proc again {} {reenter again}; again", TOO_DEEP),
        new Case("Java without limit", NO_LIMIT + "proc again {} {reenter again}; again", TOO_DEEP),
        new Case(
            "procedures under Java",
            "interp recursionlimit {} 5000; proc down n {if {$n} {down [incr n -1]} {reenter {down 40}}}; down 0",
            TOO_DEEP),
        new Case(
            "sorts",
            NO_LIMIT + "proc order {a b} {lsort -command order {1 2}}; order 1 2",
            TOO_DEEP),
        new Case(
            "interpreters",
            "while 1 {interp create [lappend path a]}",
            "too many nested interpreters"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void worksOrGivesATclError(Case deep, Tier tier) throws Exception {
    String outcome = onSmallStack(deep.script(), tier);
    assertTrue(
        outcome.endsWith(deep.ending()), outcome.substring(Math.max(0, outcome.length() - 200)));
  }

  @ParameterizedTest
  @EnumSource(names = {"BYTECODE", "JVM"})
  void compiledCodeGoesDeeperStill(Tier tier) throws Exception {
    String depth = "proc depth n {if {$n == 0} {return 0}; expr {[depth [expr {$n - 1}]] + 1}}";
    assertEquals("1000000", onSmallStack(NO_LIMIT + depth + "; depth 1000000", tier));
    assertEquals("2", onSmallStack("if 1 {".repeat(1000) + "set x 2" + "}".repeat(1000), tier));
  }

  @ParameterizedTest
  @EnumSource
  void endlessRecursionCanBeCaught(Tier tier) throws Exception {
    assertEquals("TCL LIMIT STACK", onSmallStack("proc f {} {f}; catch f; set ::errorCode", tier));
  }

  private static String onSmallStack(String script, Tier tier) throws Exception {
    FutureTask<String> task = new FutureTask<>(() -> outcome(script, tier));
    Thread thread = new Thread(null, task, "small stack", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return task.get(Soak.PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  private static String outcome(String script, Tier tier) throws TclException {
    try (Interp interp = tier.create()) {
      interp.createCommand("reenter", (in, words) -> in.eval(words.get(1)));
      String outcome;
      try {
        outcome = Tier.run(interp, script);
      } catch (TclException error) {
        outcome = error.getMessage();
      }
      assertEquals("0 ::", interp.eval("list [info level] [namespace current]").toString());
      return outcome;
    }
  }
}

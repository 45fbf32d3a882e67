package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.engine.tiering.CodeGenerator;
import org.piniontcl.jit.Jit;
import org.piniontcl.spi.interp.InterpInternals;

/** Code that became hot on plain numbers still heeds how a later value is spelt. */
class HotSpellingsTest {
  private static final InterpFactory FACTORY = InterpFactory.load();

  private static final String DRIVER =
      """
      set odd [list 0x10 007 1e3 " 5" +3 1_000 NaN 1.50 -0 0b11 {} word true [list 4] 1e400 \\
          9223372036854775808]
      foreach warm {{$i} {$i * 0.5}} {
          proc inner x {return $x}
          proc probe {x y} $body
          for {set i 0} {$i < 60} {incr i} {catch {probe [expr $warm] 2}}
          foreach value $odd {
              lappend log [catch {probe $value 2} result] $result [catch {probe 3 $value} result] $result
          }
      }
      set log
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "expr {$x}",
        "expr {($x)}",
        "expr {+$x}",
        "expr {$y ? $x : 0}",
        "set z [expr {$x}]; list $z $x",
        "expr {$x}; return $x",
        "expr {$x + 0}; return $y",
        "list [expr {$x}] <[expr {$y}]>",
        "string length [expr {$x}]",
        "expr {[expr {$x}] eq $x}",
        "lappend l [expr {$x}] $x",
        "set z $x; incr y; return $z",
        "incr x 0",
        "expr {int($x)}",
        "expr {max($x, $y)}",
        "expr {abs($x)}",
        "expr {double($x)}",
        "expr {($x * 0) & 255}",
        "expr {$x % 1}",
        "expr {$x && $y}",
        "if {$x} {}; return $x",
        "expr {[inner $x]}",
        "inner [expr {$x}]",
        "switch -- [expr {$x}] {16 {list a} default {list b}}",
        "dict set d [expr {$x}] $x",
        "lindex [list $x $y] 0",
        "expr {[lindex [list $x] 0]}",
        "string repeat [expr {$x}] 2",
        "for {set i 0} {$i < 2} {incr i} {set z [expr {$x}]; lappend l $x}; list $z $l"
      })
  void givesWhatTheDirectEvaluatorDoes(String body) throws TclException {
    Value direct = run(body, null);
    assertEquals(direct, run(body, new Jit(5)), body);
    assertEquals(direct, run(body, new Jit(true)), body);
  }

  private static Value run(String body, CodeGenerator generator) throws TclException {
    try (Interp interp = FACTORY.create()) {
      InterpInternals.of(interp).setDirectOnly(generator == null);
      InterpInternals.of(interp).provide(CodeGenerator.class, generator);
      interp.setVariable("body", Value.of(body));
      return interp.eval(DRIVER);
    }
  }
}

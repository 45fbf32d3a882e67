package org.piniontcl.itests.api;

import java.util.Random;

/** Writes small Tcl programs that end, and that change types, fail and meddle as they run. */
final class ProgramGenerator {
  private static final String[] NUMBERS = {"a", "b", "c", "d"};
  private static final String[] ODD_VALUES = {
    "0",
    "-1",
    "63",
    "64",
    "2.5",
    "-0.0",
    "1e308",
    "0x10",
    "007",
    "9223372036854775807",
    "-9223372036854775808",
    "9007199254740993",
    "{}",
    "word",
    "true",
    "{1 2}",
    "1e3",
    "+3",
    "{ 5}",
    "1_000",
    "1.50",
    "NaN",
    "Inf"
  };
  private static final String[] OPERATORS = {
    "+", "+", "-", "-", "*", "/", "%", "&", "|", "^", ">>", "<", "<=", ">", ">=", "==", "!=", "eq",
    "&&", "||"
  };
  private static final String[] FUNCTIONS = {
    "abs", "int", "wide", "double", "sqrt", "round", "sin", "log"
  };

  private static final String PRELUDE =
      """
      set log {}
      set shared 1
      proc note args {lappend ::log $args; llength $args}
      proc half x {expr {$x / 2}}
      proc down n {if {$n <= 0} {return 0}; expr {[down [expr {$n - 1}]] + [half $n]}}
      proc poke {name value} {upvar 1 $name v; set v $value}
      proc peek name {upvar 1 $name v; if {[info exists v]} {return $v}}
      proc pause {} {if {[info coroutine] ne ""} {yield}}
      """;

  private static final String DRIVER =
      """
      proc drive {} {
          for {set round 0} {$round < 16} {incr round} {
              # By the last rounds the code is hot on plain integers.
              set a $round
              if {$round >= 12} {set a [lindex {0x3 007 { 5} 1e0} $round-12]}
              set code [catch {main $a [expr {$round * 3}]} result options]
              note $code $result [expr {$code == 1 ? [dict get $options -errorcode] : ""}]
          }
      }
      coroutine driver drive
      while {[llength [info commands driver]]} driver
      lappend log $shared
      """;

  private final Random random;
  private int loops;

  ProgramGenerator(long seed) {
    random = new Random(seed);
  }

  String program() {
    String start = "set c 1; set d 1.5; set l {1 2 3}; set s x; set m {k 1}; set t(0) 1\n";
    start += "set g {{1 2} {3 4}}; set n {}\n";
    return PRELUDE
        + ("proc helper {a b} {set c 2; set d 0.5; " + assignment() + "; expr {" + sum(2) + "}}\n")
        + ("proc main {a b} {" + start + block(3, false) + "\nlist $a $b $c $d $l $s $m $g $n}\n")
        + DRIVER;
  }

  private String block(int depth, boolean inLoop) {
    StringBuilder block = new StringBuilder();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      block.append(depth > 0 && chance(2) ? compound(depth - 1, inLoop) : simple(inLoop));
      block.append('\n');
    }
    return block.toString();
  }

  private String compound(int depth, boolean inLoop) {
    String body = "{" + block(depth, inLoop) + "}";
    String counter = "i" + loops++;
    return switch (random.nextInt(10)) {
      case 0, 1, 2 ->
          "for {set %1$s 0} {$%1$s < %2$d} {incr %1$s} {%3$s}"
              .formatted(counter, depth == 0 ? 20 : 3, block(depth, true));
      case 3 -> "foreach " + pick(NUMBERS) + " [lrange $l 0 2] {" + block(depth, true) + "}";
      case 4 -> "if {" + expression(2) + "} " + body + " else {" + block(depth, inLoop) + "}";
      case 5 -> "note [catch " + body + " e] $e";
      case 6 -> "try " + body + " trap ARITH {} {note arith} finally {" + simple(false) + "}";
      case 7 -> "switch -- $" + pick(NUMBERS) + " {0 - 1 " + body + " default {incr c}}";
      case 8 -> "dict " + pick("with m ", "update m k c ", "update n z d ") + body;
      default -> "eval " + body;
    };
  }

  private String simple(boolean inLoop) {
    String number = pick(NUMBERS);
    return switch (random.nextInt(34)) {
      case 0 -> "incr " + pick("a", "b", "c") + " " + pick("1", "-3", "$b", "4611686018427387904");
      case 1, 2 -> "lappend l " + word();
      case 3, 4 -> "lset l " + pick("0", "2", "end", "[expr {$b % 3}]") + " " + word();
      case 5 -> "set kept [lrange $l 0 end]; lset l 1 $c; note [lrange $kept 0 3]";
      case 6 -> "append s " + word();
      case 7 -> "dict set m " + pick("k", "$b") + " " + word();
      case 8 -> "incr t([expr {$b % 2}])";
      case 9 -> "note [peek " + number + "] [llength $l]";
      case 10 -> "pause";
      case 11 -> "incr ::shared";
      case 12 -> "set " + number + " [helper $a $b]";
      case 13 -> "if {" + expression(1) + "} " + (inLoop ? pick("break", "continue") : "note");
      case 14, 15 -> "if {$a == " + random.nextInt(12) + "} {" + surprise(number) + "}";
      case 16 -> "lset g " + cell() + " " + word() + "; set c [lindex $g " + cell() + "]";
      case 17 -> "incr c [lindex $g " + cell() + "]";
      case 18 ->
          "dict "
              + pick("incr n k", "lappend n l", "append n s", "set n in k", "unset n")
              + " "
              + word();
      case 19 -> pick("append s $a -", "lappend t(0)", "incr t(0)") + " " + word();
      case 20 ->
          "set s ["
              + pick("string reverse $a", "lrepeat [expr {$a % 3}] $c", "string index $s $a-1")
              + "]";
      case 21 -> "set [lindex {b c} [expr {$a & 1}]] [set [lindex t]([expr {$a & 0}])]";
      case 22 -> "note [info exists [lindex t]($b)] [set [lindex " + number + "]]";
      default -> assignment();
    };
  }

  private String cell() {
    return pick("0", "[expr {$a % 2}]", "[expr {$b & 3}]") + " " + pick("1", "[expr {$c % 3}]");
  }

  private String surprise(String number) {
    return switch (random.nextInt(10)) {
      case 0 -> "poke " + number + " " + pick(ODD_VALUES);
      case 1 -> "trace add variable " + number + " " + pick("read", "write") + " note";
      case 2 -> "proc half x {expr {$x * " + random.nextInt(5) + "}}";
      case 3 -> "unset " + number;
      case 4 -> "proc ::tcl::mathfunc::abs x {return 7}";
      case 5 -> "return [list early $" + number + "]";
      case 6 -> "proc lrepeat args {note $args}";
      case 7 -> pick("global ", "namespace upvar :: shared ") + number;
      default -> "set " + number + " " + pick(ODD_VALUES);
    };
  }

  /** The remainder and the comparison keep numbers small enough for a quick test. */
  private String assignment() {
    String name = pick("b", "c", "d");
    return "set %1$s [expr {%2$s}]; if {abs($%1$s) > 1e30} {set %1$s 3}".formatted(name, sum(3));
  }

  private String word() {
    return chance(8) ? pick(ODD_VALUES) : pick("$a", "$c", "[expr {$a}]", "[expr {$b + 1}]", "7");
  }

  private String sum(int depth) {
    return "$" + pick(NUMBERS) + " " + pick("+", "-", "*") + " " + plain(depth);
  }

  private String expression(int depth) {
    return chance(3)
        ? pick("[lindex $l 1]", "[llength $l]", "[string length $s]", "[dict get $m k]", "$t(0)")
        : plain(depth);
  }

  private String plain(int depth) {
    if (depth == 0) {
      return chance(3) ? Integer.toString(1 + random.nextInt(9)) : "$" + pick(NUMBERS);
    }
    String left = plain(depth - 1);
    return switch (random.nextInt(15)) {
      case 0 -> pick("-", "!", "~") + "(" + left + ")";
      case 1 -> pick(FUNCTIONS) + "(" + left + ")";
      case 2 -> "(" + left + " ? " + plain(depth - 1) + " : " + plain(0) + ")";
      case 3 -> "(" + left + " << " + pick("1", "31", "62") + ")";
      case 4 -> pick("[half $c]", "[down 3]");
      case 5 -> pick("max", "min", "fmod") + "(" + left + ", " + plain(0) + ")";
      case 6, 7 ->
          "(("
              + left
              + " * 0x7fffffff1234567 "
              + pick("+", "-", "^")
              + " "
              + plain(0)
              + ") & "
              + pick("0xffffffff", "255", "-2")
              + ")";
      default -> "(" + left + " " + pick(OPERATORS) + " " + plain(random.nextInt(depth)) + ")";
    };
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piniontcl.api.Default;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Option;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.interp.InterpInternals;

/** What the Javadoc of {@link TclCommand} promises. */
class AnnotatedCommandsTest {
  /** Enough for a method to be called through a method handle from then on. */
  private static final int HOT = 6000;

  private final Interp interp = Interp.create();

  enum Colour {
    RED,
    GREEN,
    GREY
  }

  static class Base {
    @TclCommand("inherited")
    String inherited() {
      return "base";
    }
  }

  static final class Sample extends Base {
    @Override
    String inherited() {
      return "overridden";
    }

    @TclCommand("kinds")
    String kinds(int i, long l, double d, boolean b, BigInteger n, byte[] bytes, List<Value> list) {
      return i + " " + l + " " + d + " " + b + " " + n + " " + bytes.length + " " + list.size();
    }

    @TclCommand("gaps")
    String gaps(Optional<Integer> first, String needed, @Default("9") long last, Value... rest) {
      return first.orElse(0) + " " + needed + " " + last + " " + rest.length;
    }

    @TclCommand(value = "half", usage = "number")
    static double half(double x) {
      return x / 2;
    }

    @TclCommand("give int")
    int giveInt() {
      return -1;
    }

    @TclCommand("give more truth")
    boolean giveTruth() {
      return true;
    }

    @TclCommand("give list")
    List<Value> giveList(Value element) {
      return List.of(element, element);
    }

    @TclCommand("give bytes")
    byte[] giveBytes() {
      return new byte[] {65};
    }

    @TclCommand("store")
    void store(Interp interp, Value value) throws TclException {
      interp.setVariable("stored", value);
    }

    @TclCommand("whole")
    Step whole(InterpInternals internals, Words words) {
      return Step.invoke(words.from(1));
    }

    @TclCommand("paint")
    String paint(
        String wall,
        @Option("-coats") @Default("1") int count,
        @Option("-colour") Optional<Colour> colour,
        @Option("-dry") boolean dry,
        String brush,
        Value... rest) {
      return wall
          + " "
          + count
          + " "
          + colour.map(Colour::name).orElse("none")
          + " "
          + dry
          + " "
          + brush
          + " "
          + rest.length;
    }

    @TclCommand("tune")
    static long tune(Interp interp, @Option("-by") @Default("0") long by) {
      return interp.isSafe() ? 0 : by;
    }

    @TclCommand(value = "next", pure = true)
    Colour next(@Default("red") Colour wallColour) {
      return Colour.values()[(wallColour.ordinal() + 1) % Colour.values().length];
    }

    @TclCommand("lookup")
    List<String> lookUp(Map<String, String> table, List<String> keys) {
      return keys.stream().map(table::get).toList();
    }

    @TclCommand("sorted")
    Map<String, Value> sorted(Map<String, Value> table) {
      return new TreeMap<>(table);
    }

    @TclCommand("jam")
    void jam() throws IOException {
      throw new IOException("jammed");
    }

    @TclCommand("refuse")
    void refuse() throws TclException {
      throw new TclException("refused");
    }
  }

  @AfterEach
  void close() {
    interp.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kinds 1 0x10 2 yes 99999999999999999999 abc {a b} | 1 16 2.0 true 99999999999999999999 3 2
          kinds x y 2 yes 1 a b | expected integer but got "x"
          gaps a                | 0 a 9 0
          gaps 1 a              | 1 a 9 0
          gaps 1 a 2 x y        | 1 a 2 2
          gaps                  | wrong # args: should be "gaps ?first? needed ?last? ?rest ...?"
          half 3                | 1.5
          half 1 2              | wrong # args: should be "half number"
          give i                | -1
          give more truth       | 1
          give m t x            | wrong # args: should be "give more truth"
          give list {a b}       | {a b} {a b}
          give bytes            | A
          list [store 4] $stored | {} 4
          whole list a b        | a b
          refuse                | refused
          inherited             | overridden
          paint w b             | w 1 none false b 0
          paint w -d -col gree -coats 2 -coats 3 b x | w 3 GREEN true b 1
          paint -dry -dry       | -dry 1 none false -dry 0
          paint w -- -dry x     | w 1 none false -dry 1
          paint w -co 2 b       | ambiguous option "-co": must be -coats, -colour, -dry, or --
          paint w -coats x b    | expected integer but got "x"
          paint w -coats 2      | wrong # args: should be "paint wall ?-coats count? ?-colour colour? ?-dry? ?--? brush ?rest ...?"
          tune -b 4             | 4
          tune 4                | bad option "4": must be -by
          tune -by              | "-by" option requires an additional argument
          list [next] [next grey] | green red
          next gr               | ambiguous wall colour "gr": must be red, green, or grey
          lookup {a {1 2} b 3} {b a} | 3 {1 2}
          sorted {b 1 a 2}      | a 2 b 1
          sorted a              | missing value to go with key
          """)
  void behavesAlikeColdAndHot(String script, String expected) throws TclException {
    interp.createCommands(new Sample());
    interp.setVariable("script", Value.of(script));
    assertEquals(expected, interp.eval("catch $script result; set result").toString());
    interp.eval("time {catch $script} " + HOT);
    assertEquals(expected, interp.eval("catch $script result; set result").toString());
  }

  @Test
  void aCheckedExceptionIsReportedAsItself() throws TclException {
    interp.createCommands(new Sample());
    TclException error = assertThrows(TclException.class, () -> interp.eval("jam"));
    assertEquals("JAVA java.io.IOException", error.errorCode().toString());
  }

  @Test
  void unsoundOptionsAreExplained() {
    assertRefused(
        "option -n must be a boolean or an Optional, or have a @Default",
        new Object() {
          @TclCommand("count")
          void count(@Option("-n") int n) {}
        });
    assertRefused(
        "its options are not consecutive",
        new Object() {
          @TclCommand("split")
          void split(@Option("-a") boolean a, String between, @Option("-b") boolean b) {}
        });
    assertRefused(
        "an optional parameter comes before its options",
        new Object() {
          @TclCommand("vague")
          void vague(Optional<String> first, @Option("-a") boolean a) {}
        });
    assertRefused(
        "an option cannot be named \"all\"",
        new Object() {
          @TclCommand("bare")
          void bare(@Option("all") boolean all) {}
        });
  }

  @Test
  void subcommandsMakeARealEnsemble() throws TclException {
    interp.createCommands(new Sample());
    Value map = interp.eval("namespace ensemble configure give -map");
    assertEquals("::give::int", String.valueOf(map.asDict().get("int")));
  }

  @Test
  void aBadSignatureIsExplainedAndCreatesNothing() {
    assertRefused(
        "parameter when cannot have type java.time.Duration",
        new Object() {
          @TclCommand("fine")
          void fine() {}

          @TclCommand("wait")
          void delay(Duration when) {}
        });
    assertFalse(interp.findCommand("fine").isPresent());
    assertRefused(
        "it returns java.util.List<java.time.Duration>",
        new Object() {
          @TclCommand("names")
          List<Duration> names() {
            return List.of();
          }
        });
    assertRefused(
        "it is pure, yet takes an Interp or returns a Step",
        new Object() {
          @TclCommand(value = "peek", pure = true)
          Value peek(Interp in) throws TclException {
            return in.getVariable("x");
          }
        });
    assertRefused(
        "it is private",
        new Object() {
          @TclCommand("secret")
          private void secret() {}
        });
    assertRefused(
        "bad @Default: expected integer but got \"many\"",
        new Object() {
          @TclCommand("count")
          void count(@Default("many") int n) {}
        });
    assertRefused(
        "another method is \"twin\" too",
        new Object() {
          @TclCommand("twin")
          void one() {}

          @TclCommand("twin")
          void other() {}
        });
    assertRefused("has no @TclCommand method", new Object());
  }

  private void assertRefused(String reason, Object annotated) {
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> interp.createCommands(annotated));
    assertTrue(refusal.getMessage().endsWith(reason), refusal.getMessage());
  }
}

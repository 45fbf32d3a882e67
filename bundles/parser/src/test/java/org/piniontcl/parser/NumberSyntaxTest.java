package org.piniontcl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.piniontcl.parser.NumberSyntax.Notation;
import org.piniontcl.parser.NumberSyntax.Prefix;

class NumberSyntaxTest {
  @Test
  void readsIntegersInEveryRadix() {
    for (String text : List.of("90", " +090\n", "9_0", "0x5A", "0o132", "0b101_1010", "0D90")) {
      assertEquals(90L, NumberSyntax.parse(text), text);
    }
  }

  @Test
  void usesBigIntegerOnlyBeyondLong() {
    assertEquals(Long.MIN_VALUE, NumberSyntax.parse("-9223372036854775808"));
    assertEquals(BigInteger.ONE.shiftLeft(63), NumberSyntax.parse("9223372036854775808"));
    BigInteger huge = BigInteger.valueOf(7).pow(9_001);
    assertEquals(huge, NumberSyntax.parse(huge.toString()));
  }

  @Test
  void readsDoubles() {
    assertEquals(-0.0, NumberSyntax.parse("-0."));
    assertEquals(1234.5, NumberSyntax.parse("1_234.5"));
    assertEquals(5e9, NumberSyntax.parse(".5E+1_0"));
    assertEquals(Double.NEGATIVE_INFINITY, NumberSyntax.parse("-infinity"));
    assertEquals("-NaN(2a)", NumberSyntax.format(NumberSyntax.parse("-nan(2A)").doubleValue()));
  }

  @Test
  void refusesNearMisses() {
    for (String text :
        List.of("", " ", "-", ".", "1e", "0x", "0b2", "1_", "_1", "1_.0", "1f", "1 2")) {
      assertNull(NumberSyntax.parse(text), text);
    }
  }

  @Test
  void prefixDependsOnTheNotation() {
    assertEquals(new Prefix(12.5, 6), NumberSyntax.parsePrefix("x1_2.5e", 1, 7, Notation.ANY));
    assertEquals(new Prefix(12L, 4), NumberSyntax.parsePrefix("x1_2.5e", 1, 7, Notation.INTEGER));
    assertEquals(new Prefix(1.0, 2), NumberSyntax.parsePrefix("x1_2.5e", 1, 7, Notation.FLOATING));
    assertEquals(4, NumberSyntax.failIndex(" 12 x", Notation.ANY));
    assertEquals(-1, NumberSyntax.failIndex(" 12 ", Notation.INTEGER));
  }

  @Test
  void booleansAreUniquePrefixes() {
    assertEquals(true, NumberSyntax.parseBoolean("Ye"));
    assertEquals(false, NumberSyntax.parseBoolean("of"));
    for (String text : List.of("", "o", "1", "truer", " no")) {
      assertNull(NumberSyntax.parseBoolean(text), text);
    }
  }

  @Test
  void writesDoublesAsTclDoes() {
    for (String text :
        "0.0 -0.0 3.0 0.1 0.0001 1e-5 10000000000000000.0 1e+17 2e+23 5e-324 -1.25e+100 Inf NaN"
            .split(" ")) {
      assertEquals(text, NumberSyntax.format(NumberSyntax.parse(text).doubleValue()));
    }
  }

  @Property(seed = "3", tries = 5000)
  void writtenDoublesReadBackAndAreShortest(@ForAll Random random) {
    assertShortest(Double.longBitsToDouble(random.nextLong(1, 0x7ffL << 52)));
  }

  @Property(seed = "4", tries = 500)
  void writtenIntegersReadBackInEveryRadix(@ForAll long high, @ForAll long low) {
    BigInteger number = BigInteger.valueOf(high).multiply(BigInteger.valueOf(low));
    Map.of("0b", 2, "0o", 8, "", 10, "0x", 16)
        .forEach(
            (prefix, radix) -> {
              String text =
                  (number.signum() < 0 ? "-" : "") + prefix + number.abs().toString(radix);
              assertEquals(number.toString(), String.valueOf(NumberSyntax.parse(text)), text);
            });
  }

  @Test
  void powersOfTwoReadBackAndAreShortest() {
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      assertShortest(Math.scalb(1.0, exponent));
    }
  }

  private static void assertShortest(double value) {
    String text = NumberSyntax.format(value);
    assertEquals(value, NumberSyntax.parse(text));
    int digits = new BigDecimal(text).stripTrailingZeros().precision();
    for (RoundingMode mode : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
      if (digits > 1) {
        BigDecimal shorter = new BigDecimal(value).round(new MathContext(digits - 1, mode));
        assertNotEquals(value, Double.parseDouble(shorter.toString()), text);
      }
    }
  }
}

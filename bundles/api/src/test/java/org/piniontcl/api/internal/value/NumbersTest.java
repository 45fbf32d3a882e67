package org.piniontcl.api.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

class NumbersTest {
  @Test
  void aNumberTakesTheNarrowestKind() {
    assertInstanceOf(IntValue.class, Numbers.parse(Value.of(" 0x7fffffffffffffff ")));
    assertInstanceOf(BigValue.class, Numbers.parse(Value.of("0x8000000000000000")));
    assertInstanceOf(DoubleValue.class, Numbers.parse(Value.list(Value.of("1e3"))));
    assertNull(Numbers.parse(Value.of("1 2")));
  }

  @Test
  void errorsAreThoseOfTcl() {
    assertEquals("expected integer but got \"1.5\"", intError("1.5"));
    assertEquals("expected integer but got a list", intError("1 2"));
    assertEquals("expected integer but got \"" + "x".repeat(50) + "\"", intError("x".repeat(80)));
    assertEquals("integer value too large to represent", intError("2147483648"));
  }

  private static String intError(String text) {
    return assertThrows(TclException.class, () -> Numbers.toInt(Value.of(text))).getMessage();
  }

  @Test
  void booleansAreWordsOrNumbers() throws TclException {
    assertTrue(Numbers.toBoolean(Value.of("Y")));
    assertFalse(Numbers.toBoolean(Value.of("0.0")));
    assertThrows(TclException.class, () -> Numbers.toBoolean(Value.of("NaN")));
  }

  @Test
  void indicesDoArithmeticWithoutOverflow() throws TclException {
    assertEquals(7, Index.resolve(Value.of("end-2"), 9));
    assertEquals(5, Index.resolve(Value.of("2--3"), 9));
    assertEquals(1, Index.resolve(Value.of("100000000000000000001-100000000000000000000"), 9));
    assertTrue(Index.resolve(Value.of("end+9223372036854775807"), 9) > 9);
    assertNull(Index.parse(Value.of("end- 1")));
  }

  @Test
  void absurdSizesAreRefused() {
    assertThrows(TclException.class, () -> Sizes.checkList(3, Long.MAX_VALUE / 2));
    assertThrows(TclException.class, () -> Sizes.checkString(1L << 32, 1L << 32));
  }
}

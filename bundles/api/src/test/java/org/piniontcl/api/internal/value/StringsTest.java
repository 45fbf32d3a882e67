package org.piniontcl.api.internal.value;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

class StringsTest {
  @Property(seed = "1", tries = 150)
  void appendingChangesNoEarlierString(@ForAll("pieces") List<String> pieces, @ForAll long seed) {
    Random random = new Random(seed);
    List<Value> values = new ArrayList<>(List.of(Value.empty()));
    List<String> expected = new ArrayList<>(List.of(""));
    for (String piece : pieces) {
      int base = random.nextInt(5) == 0 ? random.nextInt(values.size()) : values.size() - 1;
      values.add(Strings.append(values.get(base), Value.of(piece)));
      expected.add(expected.get(base) + piece);
    }
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      int[] read =
          IntStream.range(0, Strings.length(value))
              .map(at -> Strings.codePointAt(value, at))
              .toArray();
      assertArrayEquals(expected.get(i).codePoints().toArray(), read);
      assertEquals(expected.get(i), value.toString());
    }
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of("", "a", "é", "a longer piece of text", "and another one", "€", "😀")
        .list()
        .ofMaxSize(30);
  }

  @Test
  void positionsCountCodePoints() throws TclException {
    Value text = Value.of("a😀b😀");
    assertEquals("b😀", Strings.range(text, Value.of(2), Value.of("end")).toString());
    assertEquals(3, Strings.charOffset(text, 2));
    assertEquals(2, Strings.codePointIndex(text, 3));
  }

  @Test
  void orderIsByCodePoint() {
    assertEquals(-1, Strings.compare(Value.of("\uffff"), Value.of("😀")));
    assertEquals(1, Strings.compare(Value.of(new byte[] {-1}), Value.of(new byte[] {1})));
  }

  @Test
  void aWordWithOnePartIsThatPart() {
    Value list = Value.list(Value.of(1), Value.of(2));
    assertSame(list, Strings.join(new Object[] {Value.empty(), list, ListValue.EMPTY}, 0, 3));
  }

  @Test
  void aWideCharacterIsNoByte() {
    TclException error = assertThrows(TclException.class, () -> BytesValue.from(Value.of("a€")));
    assertEquals("TCL VALUE BYTES", error.errorCode().toString());
  }
}

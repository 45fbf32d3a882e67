package org.piniontcl.api.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

class DictValueTest {
  private static final int KEYS = 40;

  /** A dictionary, and what it must go on holding. */
  private record Held(DictValue dict, Map<String, Value> expected) {
    void check() {
      assertEquals(expected.size(), dict.size());
      assertEquals(List.copyOf(expected.entrySet()), List.copyOf(dict.entries().entrySet()));
      for (int key = -1; key < KEYS; key++) {
        assertEquals(expected.get(Integer.toString(key)), dict.get(Value.of(key)));
      }
    }
  }

  @Property(seed = "1", tries = 100)
  void entriesSurviveTheString(@ForAll("awkward") Map<String, Value> entries) throws TclException {
    Value reread = Value.of(DictValue.copyOf(entries).toString());
    new Held(DictValue.from(reread), entries).check();
  }

  @Provide
  Arbitrary<Map<String, Value>> awkward() {
    Arbitrary<String> text = Arbitraries.strings().withChars("a #{}\"\\\n").ofMaxLength(5);
    return Arbitraries.maps(text, text.map(Value::of)).ofMaxSize(14);
  }

  @Property(seed = "2", tries = 40)
  void noChangeShowsInAnEarlierDictionary(@ForAll long seed) {
    history(new Held(DictValue.EMPTY, Map.of()), new Random(seed)).forEach(Held::check);
  }

  @Property(seed = "3", tries = 10)
  void threadsThatShareADictionaryDoNotSeeEachOthersChanges(@ForAll long seed) {
    List<Held> shared = history(new Held(DictValue.EMPTY, Map.of()), new Random(seed));
    Held last = shared.get(shared.size() - 1);
    IntStream.range(1, 5)
        .mapToObj(i -> new Random(seed + i))
        .map(random -> ListValueTest.inThread(() -> history(last, random).forEach(Held::check)))
        .toList()
        .forEach(CompletableFuture::join);
    shared.forEach(Held::check);
  }

  private static List<Held> history(Held first, Random random) {
    List<Held> all = new ArrayList<>(List.of(first));
    for (int step = 0; step < 300; step++) {
      Held base = all.get(random.nextInt(40) == 0 ? random.nextInt(all.size()) : all.size() - 1);
      int number = random.nextInt(KEYS);
      Value key = random.nextBoolean() ? Value.of(number) : Value.of(Integer.toString(number));
      Map<String, Value> expected = new LinkedHashMap<>(base.expected);
      if (random.nextInt(3) == 0) {
        expected.remove(key.toString());
        all.add(new Held(base.dict.remove(key), expected));
      } else {
        expected.put(key.toString(), Value.of(step));
        all.add(new Held(base.dict.put(key, Value.of(step)), expected));
      }
    }
    return all;
  }

  @Property(seed = "4", tries = 200)
  void anIntegerHashesAsItsString(@ForAll long number) {
    assertEquals(Long.toString(number).hashCode(), Strings.hash(IntValue.valueOf(number)));
  }

  @Test
  void aRepeatedKeyKeepsItsFirstPlaceAndLastValue() throws TclException {
    Value text = Value.of("a 1 b 2 a 3");
    assertEquals("a 3 b 2", DictValue.from(text).toString());
    assertEquals(6, ListValue.from(text).size());
  }

  @Test
  void errorsSpeakOfADictionary() {
    TclException error = assertThrows(TclException.class, () -> DictValue.from(Value.of("{a")));
    assertEquals("unmatched open brace in dict", error.getMessage());
  }
}

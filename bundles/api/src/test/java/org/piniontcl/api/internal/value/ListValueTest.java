package org.piniontcl.api.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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

class ListValueTest {
  private static final int STEPS = 400;

  /** A list, and what it must go on holding. */
  private record Held(ListValue list, List<String> expected) {
    void check() {
      List<String> read = new ArrayList<>();
      for (int i = 0; i < list.size(); i++) {
        read.add(list.get(i).toString());
      }
      assertEquals(expected, read);
      assertEquals(expected, Arrays.stream(list.toArray()).map(Value::toString).toList());
    }
  }

  @Property(seed = "1", tries = 200)
  void elementsSurviveTheString(@ForAll("awkward") List<String> elements) throws TclException {
    Value reread = Value.of(ListValue.ofStrings(elements).toString());
    new Held(ListValue.from(reread), elements).check();
  }

  @Provide
  Arbitrary<List<String>> awkward() {
    return Arbitraries.strings().withChars("a #{}[]\"\\$;\n\té").ofMaxLength(6).list().ofMaxSize(6);
  }

  @Property(seed = "2", tries = 60)
  void noChangeShowsInAnEarlierList(@ForAll long seed) {
    history(start(seed), new Random(seed)).forEach(Held::check);
  }

  @Property(seed = "3", tries = 10)
  void threadsThatShareAListDoNotSeeEachOthersChanges(@ForAll long seed) {
    Held shared = start(seed);
    IntStream.range(0, 4)
        .mapToObj(i -> new Random(seed + i))
        .map(random -> inThread(() -> history(shared, random).forEach(Held::check)))
        .toList()
        .forEach(CompletableFuture::join);
    shared.check();
  }

  @Test
  void aReaderKeepsItsElementsWhileAnotherThreadSets() {
    for (int round = 0; round < 50; round++) {
      ListValue zeros = ListValue.repeat(IntValue.ZERO, 2000);
      CompletableFuture<Void> writer =
          inThread(
              () -> {
                ListValue list = zeros;
                for (int i = 0; i < zeros.size(); i++) {
                  list = list.set(i, IntValue.ONE);
                }
              });
      do {
        assertTrue(zeros.elements().stream().allMatch(IntValue.ZERO::equals));
      } while (!writer.isDone());
      writer.join();
    }
  }

  static CompletableFuture<Void> inThread(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }

  private static Held start(long seed) {
    Value element = List.of(Value.of(7), Value.of(0.5), Value.of("x")).get(Math.floorMod(seed, 3));
    return new Held(ListValue.repeat(element, 30), Collections.nCopies(30, element.toString()));
  }

  /** Changes mostly the newest list, and now and then an older one. */
  private static List<Held> history(Held first, Random random) {
    List<Held> all = new ArrayList<>(List.of(first));
    Value model = first.list.get(0);
    for (int step = 0; step < STEPS; step++) {
      Held base = all.get(random.nextInt(12) == 0 ? random.nextInt(all.size()) : all.size() - 1);
      Value element =
          random.nextInt(150) == 0 || model instanceof StringValue
              ? Value.of("0" + step)
              : model instanceof IntValue ? Value.of(step) : Value.of(step + 0.25);
      all.add(change(base, element, random));
    }
    return all;
  }

  private static Held change(Held base, Value element, Random random) {
    int size = base.list.size();
    int at = random.nextInt(size + 1);
    int one = Math.min(1, size);
    return switch (random.nextInt(9)) {
      case 0, 1 -> replace(base, size, size, List.of(element));
      case 2, 3 -> replace(base, at, Math.min(size, at + 1), List.of(element));
      case 4 -> replace(base, size - one, size, List.of());
      case 5 -> replace(base, 0, one, List.of());
      case 6 -> replace(base, 0, 0, List.of(element));
      case 7 -> replace(base, at, Math.min(size, at + 3), List.of(element, element));
      default -> {
        List<String> reversed = new ArrayList<>(base.expected);
        Collections.reverse(reversed);
        yield random.nextInt(8) == 0 ? new Held(base.list.reversed(), reversed) : base;
      }
    };
  }

  private static Held replace(Held base, int from, int to, List<Value> elements) {
    List<String> expected = new ArrayList<>(base.expected);
    expected.subList(from, to).clear();
    expected.addAll(from, elements.stream().map(Value::toString).toList());
    return new Held(base.list.replace(from, to, elements), expected);
  }

  @Test
  void anIntegerKeepsItsSpellingAmongOthers() {
    ListValue list = ListValue.repeat(Value.of("0"), 12).set(1, Value.of("0x10"));
    assertEquals("0 0x10 0", list.slice(0, 3).toString());
    assertEquals("007", ListValue.repeat(Value.of("007"), 12).get(11).toString());
  }

  @Test
  void aWrappedArrayIsNeverWritten() {
    Value[] elements = new Value[20];
    Arrays.fill(elements, Value.of("a"));
    assertEquals("b", ListValue.wrap(elements).set(3, Value.of("b")).get(3).toString());
    assertEquals("a", elements[3].toString());
  }

  @Test
  void deepNestingHasAString() {
    Value nested = Value.of("core");
    for (int i = 0; i < 200_000; i++) {
      nested = ListValue.wrap(nested);
    }
    assertEquals("core", nested.toString());
  }

  @Test
  void aSeriesMayBeLongerThanAnArray() throws TclException {
    ListValue evens = Series.ofIntegers(0, 2, 1L << 40);
    assertEquals(1L << 40, Lists.length(evens));
    assertEquals((1L << 41) - 2, Lists.index(evens, Value.of("end")).asLong());
    Value tail = Lists.range(evens.reversed(), Value.of("end-2"), Value.of("end"));
    assertEquals("4 2 0", tail.toString());
    assertTrue(Lists.contains(evens, Value.of("4000000000")));
    assertFalse(Lists.contains(evens, Value.of("0x10")));
  }

  @Test
  void concatOfListsIsThatOfTheirStrings() {
    List<Value> parts = List.of(Value.list(Value.of("a")), Value.list(Value.of("#b")));
    assertEquals("a {#b}", Lists.concat(parts).toString());
  }
}

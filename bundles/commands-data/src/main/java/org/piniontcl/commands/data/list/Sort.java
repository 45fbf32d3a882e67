package org.piniontcl.commands.data.list;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ElementArrays;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.api.internal.value.StringValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.text.Options;

/** One call of {@code lsort}. Each key is found and converted once, before any is compared. */
final class Sort {
  private enum Kind {
    ASCII,
    DICTIONARY,
    INTEGER,
    REAL,
    COMMAND
  }

  private static final String[] OPTIONS = {
    "-ascii", "-command", "-decreasing", "-dictionary", "-increasing", "-index",
    "-indices", "-integer", "-nocase", "-real", "-stride", "-unique"
  };

  /** Fewer strings take less time to compare than to rank. */
  private static final int FEWEST_RANKED = 16;

  private static final int SAFE_POINT_MASK = 0x3ff;

  private final InterpInternals interp;
  private final KeyPath path = new KeyPath("LSORT");
  private final ListValue list;
  private Kind kind = Kind.ASCII;
  private Value command = Value.empty();

  /** What the command was last found to be, if it is a procedure. */
  private @Nullable Procedure comparator;

  private boolean decreasing;
  private boolean ignoreCase;
  private boolean unique;
  private boolean indices;

  Sort(InterpInternals interp, Words words) throws TclException {
    this.interp = interp;
    int last = words.size() - 1;
    if (last < 1) {
      throw words.wrongArgs(1, "?-option value ...? list");
    }
    int at = 1;
    while (at < last) {
      switch (Options.choose(words.get(at++), "option", OPTIONS)) {
        case "-ascii" -> kind = Kind.ASCII;
        case "-dictionary" -> kind = Kind.DICTIONARY;
        case "-integer" -> kind = Kind.INTEGER;
        case "-real" -> kind = Kind.REAL;
        case "-command" -> readCommand(words, at++, last);
        case "-decreasing" -> decreasing = true;
        case "-increasing" -> decreasing = false;
        case "-index" -> path.readIndices(words, at++, last);
        case "-stride" -> path.readStride(words, at++, last, 2);
        case "-indices" -> indices = true;
        case "-nocase" -> ignoreCase = true;
        default -> unique = true;
      }
    }
    list = ListCommands.stored(words.get(last));
  }

  private void readCommand(Words words, int at, int limit) throws TclException {
    String complaint = "\"-command\" option must be followed by comparison command";
    command = KeyPath.argument(words, at, limit, complaint);
    kind = Kind.COMMAND;
  }

  Value run() throws TclException {
    if (list.size() == 0) {
      return ListValue.EMPTY;
    }
    long[] ranks = new long[path.countGroups(list)];
    MergeSort.Order order =
        switch (kind) {
          case ASCII, DICTIONARY -> byString(ranks);
          case INTEGER -> byInteger(ranks);
          case REAL -> byReal(ranks);
          case COMMAND -> byCommand(ranks.length);
        };
    int[] groups = MergeSort.sort(interp, ranks, order, decreasing, unique);
    int stride = path.stride();
    Value[] sorted = new Value[groups.length * stride];
    int out = 0;
    for (int group : groups) {
      for (int i = group * stride; i < (group + 1) * stride; i++) {
        sorted[out++] = indices ? Value.of(i) : list.get(i);
      }
    }
    return ListValue.wrap(sorted);
  }

  private Value key(int group) throws TclException {
    if ((group & SAFE_POINT_MASK) == SAFE_POINT_MASK) {
      interp.safePoint();
    }
    return path.key(list, group);
  }

  private MergeSort.Order byString(long[] ranks) throws TclException {
    int count = ranks.length;
    String[] keys = new String[count];
    boolean pairs = false;
    for (int i = 0; i < count; i++) {
      String key = key(i).toString();
      keys[i] = ignoreCase && kind == Kind.ASCII ? Collation.foldCase(key) : key;
      pairs |= key.codePointCount(0, key.length()) != key.length();
    }
    if (!pairs && count >= FEWEST_RANKED) {
      Ranks.fill(
          interp, ranks, i -> kind == Kind.DICTIONARY ? Collation.dictionaryKey(keys[i]) : keys[i]);
    }
    if (kind == Kind.DICTIONARY) {
      return (a, b) -> Collation.compareAsDictionary(keys[a], keys[b]);
    }
    // Java's own order is much faster, and is that of code points where no surrogates pair up.
    return pairs
        ? (a, b) -> Strings.compare(keys[a], keys[b])
        : (a, b) -> keys[a].compareTo(keys[b]);
  }

  private MergeSort.Order byInteger(long[] ranks) throws TclException {
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = key(i).asLong();
    }
    return (a, b) -> 0;
  }

  private MergeSort.Order byReal(long[] ranks) throws TclException {
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = Ranks.of(key(i).asDouble());
    }
    return (a, b) -> 0;
  }

  private MergeSort.Order byCommand(int count) throws TclException {
    Value[] prefix = ListCommands.stored(command).toArray();
    Value[] keys = new Value[count];
    for (int i = 0; i < count; i++) {
      keys[i] = key(i);
    }
    return new MergeSort.Order() {
      @Override
      public int compare(int a, int b) throws TclException {
        return call(prefix, keys[a], keys[b]);
      }

      @Override
      public boolean isObservable() {
        return true;
      }
    };
  }

  private int call(Value[] prefix, Value a, Value b) throws TclException {
    Value[] words = new Value[prefix.length + 2];
    ElementArrays.copy(prefix, 0, words, 0, prefix.length);
    words[prefix.length] = a;
    words[prefix.length + 1] = b;
    Value result = comparator == null ? null : comparator.compute(words);
    if (Numbers.parse(result != null ? result : callFully(words)) instanceof IntValue order) {
      return Long.signum(order.value);
    }
    throw path.error("-compare command returned non-integer result", "COMPARISONFAILED");
  }

  private Value callFully(Value[] words) throws TclException {
    Outcome outcome = interp.run(interp.control().invoke(null, WordArray.wrap(words)));
    if (outcome.code() == Outcome.ERROR) {
      ((Completion) outcome).addContext("(-compare command)");
    }
    // Only such a call can change what the name means.
    CommandEntry entry =
        words[0] instanceof StringValue
            ? interp.namespace().resolveCommand(words[0].toString())
            : null;
    comparator =
        entry != null
                && entry.importedFrom() == null
                && entry.command() instanceof Procedure procedure
            ? procedure
            : null;
    return outcome.orThrow();
  }
}

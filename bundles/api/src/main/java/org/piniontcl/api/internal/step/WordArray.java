package org.piniontcl.api.internal.step;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.ElementArrays;
import org.piniontcl.api.internal.value.StringValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.parser.ListSyntax;

/** The one kind of {@link Words}. It remembers how ensembles and aliases rewrote the call. */
public final class WordArray extends AbstractList<Value> implements Words, RandomAccess {
  private final Value[] values;
  private final @Nullable Rewrite rewrite;

  /** The first {@code removed} words of the source became the first {@code inserted} here. */
  private record Rewrite(WordArray source, int removed, int inserted, int depth) {
    /** Where the source had a word, or -1. An ensemble's parameters move into what is inserted. */
    int sourceIndex(int index, Value word) {
      if (index >= inserted) {
        return index - inserted + removed;
      }
      for (int i = 1; i < removed; i++) {
        if (source.values[i] == word) {
          return i;
        }
      }
      return -1;
    }
  }

  private WordArray(Value[] values, @Nullable Rewrite rewrite) {
    this.values = values;
    this.rewrite = rewrite;
  }

  /** Takes the array, which nobody may change afterwards. */
  public static WordArray wrap(Value... values) {
    return new WordArray(values, null);
  }

  public static WordArray copyOf(List<Value> words) {
    return wrap(words.toArray(new Value[0]));
  }

  public static WordArray of(Words words) {
    return (WordArray) words;
  }

  /** The words with the first {@code removed} replaced; {@code wrong # args} shows the old ones. */
  public WordArray rewrite(int removed, Value... prefix) {
    Value[] result = new Value[prefix.length + values.length - removed];
    ElementArrays.copy(prefix, 0, result, 0, prefix.length);
    ElementArrays.copy(values, removed, result, prefix.length, values.length - removed);
    return new WordArray(result, new Rewrite(this, removed, prefix.length, rewrites() + 1));
  }

  /**
   * Other words that came about just as these did. Compiled code goes straight to a built-in
   * subcommand, and takes the history from a call of it that has no arguments.
   */
  public WordArray withSameHistory(Value[] others) {
    return new WordArray(others, rewrite);
  }

  /** A new call that these words led to. It shows nothing of them, but counts as a rewrite. */
  public WordArray leadTo(List<Value> call) {
    WordArray fresh = copyOf(call);
    return new WordArray(fresh.values, new Rewrite(fresh, 0, 0, rewrites() + 1));
  }

  /** The same words, with the same history, but for one that is spelt out in full. */
  public WordArray respell(int index, Value word) {
    if (values[index] instanceof StringValue && Strings.equal(values[index], word)) {
      return this;
    }
    Value[] result = values.clone();
    result[index] = word;
    Rewrite earlier = rewrite;
    int origin = earlier == null ? -1 : earlier.sourceIndex(index, values[index]);
    if (earlier != null && origin > 0) {
      WordArray source = source(earlier).respell(origin, word);
      earlier = new Rewrite(source, earlier.removed, earlier.inserted, earlier.depth);
    }
    return new WordArray(result, earlier);
  }

  /** How many rewrites led to these words. */
  public int rewrites() {
    return rewrite == null ? 0 : rewrite.depth;
  }

  /** The words as the script gave them. */
  public WordArray original() {
    WordArray words = this;
    while (words.rewrite != null) {
      words = words.source(words.rewrite);
    }
    return words;
  }

  /** A borrowed history has only the words that were removed, so the rest are added here. */
  private WordArray source(Rewrite how) {
    int kept = values.length - how.inserted;
    if (how.source.size() == how.removed + kept) {
      return how.source;
    }
    Value[] whole = Arrays.copyOf(how.source.values, how.removed + kept);
    System.arraycopy(values, how.inserted, whole, how.removed, kept);
    return new WordArray(whole, how.source.rewrite);
  }

  /** The words themselves, to be read only. */
  public Value[] array() {
    return values;
  }

  @Override
  public Value get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public List<Value> from(int start) {
    return wrap(ElementArrays.rest(values, start));
  }

  @Override
  public Object[] toArray() {
    return Arrays.copyOf(values, values.length, Object[].class);
  }

  @Override
  public TclException wrongArgs(int shown, String usage) {
    return wrongArgs(shown, List.of(), usage);
  }

  /**
   * The error for a command with named parameters, some of which a rewrite may have filled.
   *
   * @param parameters shown after the leading words, each quoted as a list element
   */
  public TclException wrongArgs(int shown, List<String> parameters, String usage) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < Math.min(shown, values.length); i++) {
      parts.add(values[i].toString());
    }
    parts.addAll(parameters);
    for (Rewrite r = rewrite; r != null && r.inserted <= parts.size(); r = r.source.rewrite) {
      parts.subList(0, r.inserted).clear();
      for (int i = 0; i < r.removed; i++) {
        parts.add(i, r.source.values[i].toString());
      }
    }
    StringBuilder text = new StringBuilder();
    for (String part : parts) {
      ListSyntax.appendElement(text.append(text.isEmpty() ? "" : " "), part, true);
    }
    if (!usage.isEmpty()) {
      text.append(text.isEmpty() ? "" : " ").append(usage);
    }
    return new TclException("wrong # args: should be \"" + text + "\"", "TCL", "WRONGARGS");
  }
}

package org.piniontcl.commands.data.dict;

import java.util.Arrays;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.HashOrder;
import org.piniontcl.spi.value.Dicts;

/** The subcommands of {@code dict} that take values and give one. */
final class DictValueCommands {
  private static final String GET_DEFAULT_USAGE = "dictionary ?key ...? key default";

  @TclCommand(value = "dict create", pure = true)
  Value create(Words words) throws TclException {
    if (words.size() % 2 == 0) {
      throw words.wrongArgs(1, "?key value ...?");
    }
    return DictValue.wrap(between(words, 1, words.size()));
  }

  @TclCommand(value = "dict get", usage = "dictionary ?key ...?", pure = true)
  Value get(Value dictionary, Value... path) throws TclException {
    return Dicts.get(dictionary, path);
  }

  @TclCommand(value = "dict getdef", pure = true)
  Value getDef(Words words) throws TclException {
    return getWithDefault(words);
  }

  @TclCommand(value = "dict getwithdefault", pure = true)
  Value getWithDefault(Words words) throws TclException {
    int last = words.size() - 1;
    if (last < 3) {
      throw words.wrongArgs(1, GET_DEFAULT_USAGE);
    }
    Value current = words.get(1);
    for (int i = 2; i < last; i++) {
      current = DictValue.from(current).get(words.get(i));
      if (current == null) {
        return words.get(last);
      }
    }
    return current;
  }

  @TclCommand(value = "dict exists", usage = "dictionary key ?key ...?", pure = true)
  boolean exists(Value dictionary, Value key, Value... rest) {
    return Dicts.exists(dictionary, rest.length == 0 ? new Value[] {key} : prepend(key, rest));
  }

  @TclCommand(value = "dict size", usage = "dictionary", pure = true)
  int size(Value dictionary) throws TclException {
    return DictValue.from(dictionary).size();
  }

  @TclCommand(value = "dict info", usage = "dictionary", pure = true)
  String info(Value dictionary) throws TclException {
    return HashOrder.statistics(DictValue.from(dictionary).entries().keySet());
  }

  @TclCommand(value = "dict keys", usage = "dictionary ?pattern?")
  Value keys(InterpInternals interp, Value dictionary, @Default("*") String pattern)
      throws TclException {
    DictValue dict = DictValue.from(dictionary);
    if (Glob.isLiteral(pattern)) {
      return dict.get(pattern) == null ? ListValue.EMPTY : ListValue.wrap(Value.of(pattern));
    }
    return column(interp, dict, 0, pattern);
  }

  @TclCommand(value = "dict values", usage = "dictionary ?pattern?")
  Value values(InterpInternals interp, Value dictionary, @Default("*") String pattern)
      throws TclException {
    return column(interp, DictValue.from(dictionary), 1, pattern);
  }

  /** The keys (0) or values (1) that match. */
  private static ListValue column(
      InterpInternals interp, DictValue dict, int column, String pattern) throws TclException {
    Value[] pairs = dict.toArray();
    boolean all = pattern.equals("*");
    int count = 0;
    for (int i = column; i < pairs.length; i += 2) {
      if (all || Glob.matches(interp, pattern, pairs[i].toString(), false)) {
        pairs[count++] = pairs[i];
      }
    }
    return ListValue.wrap(Arrays.copyOf(pairs, count));
  }

  @TclCommand(value = "dict merge", usage = "?dictionary ...?", pure = true)
  Value merge(Value... dictionaries) throws TclException {
    if (dictionaries.length == 0) {
      return DictValue.EMPTY;
    }
    DictValue first = DictValue.from(dictionaries[0]);
    DictValue merged = first;
    for (int i = 1; i < dictionaries.length; i++) {
      DictValue next = DictValue.from(dictionaries[i]);
      merged = merged.size() == 0 && next.size() > 0 ? next : putAll(merged, next.toArray());
    }
    return merged == first ? dictionaries[0] : merged;
  }

  @TclCommand(value = "dict replace", pure = true)
  Value replace(Words words) throws TclException {
    if (words.size() % 2 != 0) {
      throw words.wrongArgs(1, "dictionary ?key value ...?");
    }
    return putAll(DictValue.from(words.get(1)), between(words, 2, words.size()));
  }

  private static DictValue putAll(DictValue dict, Value[] pairs) {
    DictValue changed = dict;
    for (int i = 0; i < pairs.length; i += 2) {
      changed = changed.put(pairs[i], pairs[i + 1]);
    }
    return changed;
  }

  @TclCommand(value = "dict remove", usage = "dictionary ?key ...?", pure = true)
  Value remove(Value dictionary, Value... keys) throws TclException {
    DictValue dict = DictValue.from(dictionary);
    for (Value key : keys) {
      dict = dict.remove(key);
    }
    return dict;
  }

  static Value[] between(Words words, int from, int to) {
    return Arrays.copyOfRange(WordArray.of(words).array(), from, to);
  }

  static Value[] prepend(Value first, Value[] rest) {
    Value[] all = new Value[rest.length + 1];
    all[0] = first;
    System.arraycopy(rest, 0, all, 1, rest.length);
    return all;
  }
}

package org.piniontcl.commands.data.list;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.Index;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Variable;

/** The list commands. Those with many options have classes of their own behind them. */
final class ListCommands {
  private static final Value[] LAST = {Value.of("end")};

  @TclCommand(value = "list", usage = "?arg ...?", pure = true)
  Value list(Value... elements) {
    return ListValue.wrap(elements);
  }

  @TclCommand(value = "concat", usage = "?arg ...?", pure = true)
  Value concat(Value... parts) {
    return Lists.concat(Arrays.asList(parts));
  }

  @TclCommand(value = "llength", usage = "list", pure = true)
  long length(Value list) throws TclException {
    return Lists.length(list);
  }

  @TclCommand(value = "lindex", usage = "list ?index ...?", pure = true)
  Value index(Value list, Value... indices) throws TclException {
    return indices.length == 1 ? Lists.index(list, indices[0]) : Lists.index(list, indices);
  }

  @TclCommand(value = "lrange", usage = "list first last", pure = true)
  Value range(Value list, Value first, Value last) throws TclException {
    return Lists.range(list, first, last);
  }

  @TclCommand(value = "lappend", usage = "varName ?value ...?")
  Value append(InterpInternals interp, String name, Value... elements) throws TclException {
    return interp.variable(name).appendElements(Arrays.asList(elements));
  }

  @TclCommand(value = "lassign", usage = "list ?varName ...?")
  Value assign(InterpInternals interp, Value list, Value... names) throws TclException {
    ListValue elements = ListValue.from(list);
    for (int i = 0; i < names.length; i++) {
      interp.variable(names[i].toString()).set(Lists.element(elements, i));
    }
    return names.length < elements.length()
        ? Lists.slice(elements, names.length, elements.length())
        : ListValue.EMPTY;
  }

  @TclCommand(value = "linsert", usage = "list index ?element ...?", pure = true)
  Value insert(Value list, Value index, Value... inserted) throws TclException {
    ListValue elements = stored(list);
    int at = clamp(Index.resolve(index, elements.size()), 0, elements.size());
    return elements.replace(at, at, Arrays.asList(inserted));
  }

  @TclCommand(value = "lreplace", usage = "list first last ?element ...?", pure = true)
  Value replace(Value list, Value first, Value last, Value... inserted) throws TclException {
    ListValue elements = stored(list);
    int size = elements.size();
    int from = clamp(Index.resolve(first, size - 1L), 0, size);
    int to = clamp(Index.resolve(last, size - 1L) + 1, from, size);
    return elements.replace(from, to, Arrays.asList(inserted));
  }

  @TclCommand(value = "ledit", usage = "listVar first last ?element ...?")
  Value edit(InterpInternals interp, String name, Value first, Value last, Value... inserted)
      throws TclException {
    Variable variable = interp.variable(name);
    return variable.set(replace(variable.get(), first, last, inserted));
  }

  @TclCommand(value = "lset", usage = "listVar ?index? ?index ...? value")
  Value set(InterpInternals interp, String name, Value first, Value... rest) throws TclException {
    Variable variable = interp.variable(name);
    Value list = variable.get();
    if (rest.length <= 1) {
      return variable.set(rest.length == 0 ? first : Lists.set(list, first, rest[0]));
    }
    Value[] indices = new Value[rest.length];
    indices[0] = first;
    System.arraycopy(rest, 0, indices, 1, rest.length - 1);
    return variable.set(Lists.set(list, indices, rest[rest.length - 1]));
  }

  @TclCommand(value = "lpop", usage = "listvar ?index?")
  Value pop(InterpInternals interp, String name, Value... indices) throws TclException {
    Variable variable = interp.variable(name);
    Value list = variable.get();
    Value[] path = indices.length == 0 ? LAST : indices;
    ListValue holder = ListValue.EMPTY;
    Value popped = list;
    int at = 0;
    for (Value index : path) {
      holder = stored(popped);
      long position = Index.resolve(index, holder.size() - 1L);
      if (position < 0 || position >= holder.size()) {
        throw Lists.outOfRange(index);
      }
      at = (int) position;
      popped = holder.get(at);
    }
    Value rest = holder.replace(at, at + 1, List.of());
    variable.set(
        path.length == 1 ? rest : Lists.set(list, Arrays.copyOf(path, path.length - 1), rest));
    return popped;
  }

  @TclCommand(value = "lremove", usage = "list ?index ...?", pure = true)
  Value remove(Value list, Value... indices) throws TclException {
    ListValue elements = stored(list);
    BitSet removed = new BitSet();
    for (Value index : indices) {
      long position = Index.resolve(index, elements.size() - 1L);
      if (position >= 0 && position < elements.size()) {
        if (indices.length == 1) {
          return elements.replace((int) position, (int) position + 1, List.of());
        }
        removed.set((int) position);
      }
    }
    if (removed.isEmpty()) {
      return indices.length == 0 ? list : elements;
    }
    Value[] kept = new Value[elements.size() - removed.cardinality()];
    int position = -1;
    for (int i = 0; i < kept.length; i++) {
      position = removed.nextClearBit(position + 1);
      kept[i] = elements.get(position);
    }
    return ListValue.wrap(kept);
  }

  @TclCommand(value = "lrepeat", usage = "count ?value ...?", pure = true)
  Value repeat(long count, Value... values) throws TclException {
    if (count < 0) {
      throw new TclException(
          "bad count \"" + count + "\": must be integer >= 0",
          "TCL",
          "OPERATION",
          "LREPEAT",
          "NEGARG");
    }
    int size = Sizes.checkList(values.length, count);
    if (values.length == 1) {
      return ListValue.repeat(values[0], size);
    }
    Value[] repeated = new Value[size];
    for (int at = 0; at < size; at += values.length) {
      System.arraycopy(values, 0, repeated, at, values.length);
    }
    return ListValue.wrap(repeated);
  }

  @TclCommand(value = "lreverse", usage = "list", pure = true)
  Value reverse(Value list) throws TclException {
    ListValue elements = ListValue.from(list);
    return elements.size() == 0 ? list : elements.reversed();
  }

  @TclCommand(value = "join", usage = "list ?joinString?", pure = true)
  Value join(Value list, @Default(" ") String separator) throws TclException {
    ListValue elements = stored(list);
    if (elements.size() <= 1) {
      return Lists.element(elements, 0);
    }
    String[] parts = new String[elements.size()];
    long length = (long) separator.length() * (parts.length - 1);
    for (int i = 0; i < parts.length; i++) {
      parts[i] = elements.get(i).toString();
      length += parts[i].length();
    }
    Sizes.checkString(length);
    return Value.of(String.join(separator, parts));
  }

  @TclCommand(value = "split", usage = "string ?splitChars?", pure = true)
  Value split(String string, @Default(" \n\t\r") String separators) {
    return Splitter.split(string, separators);
  }

  @TclCommand("lsearch")
  Value search(InterpInternals interp, Words words) throws TclException {
    Value found = Search.plainly(words);
    return found != null ? found : new Search(interp, words).run();
  }

  @TclCommand("lsort")
  Value sort(InterpInternals interp, Words words) throws TclException {
    return new Sort(interp, words).run();
  }

  @TclCommand("lseq")
  Value sequence(Words words) throws TclException {
    return SequenceSyntax.read(words);
  }

  /** The value as a list, unless it is a series with more elements than could be stored. */
  static ListValue stored(Value value) throws TclException {
    ListValue list = ListValue.from(value);
    Sizes.checkList(list.length());
    return list;
  }

  private static int clamp(long position, int low, int high) {
    return (int) Math.max(low, Math.min(high, position));
  }
}

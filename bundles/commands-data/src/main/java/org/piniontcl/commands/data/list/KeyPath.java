package org.piniontcl.commands.data.list;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.Index;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;

/** What {@code -stride} and {@code -index} say: where each group of a list has its key. */
final class KeyPath {
  private static final Index[] NO_INDICES = {};

  /** The command, as error codes name it. */
  private final String operation;

  private Index[] indices = NO_INDICES;
  private long stride = 1;

  /** Which element of a group has the key. */
  private int member;

  /** The first of the indices that lead into that element. */
  private int firstNested;

  KeyPath(String operation) {
    this.operation = operation;
  }

  /** The word after an option, which must come before the word at {@code limit}. */
  static Value argument(Words words, int at, int limit, String complaint) throws TclException {
    if (at >= limit) {
      throw new TclException(complaint, "TCL", "ARGUMENT", "MISSING");
    }
    return words.get(at);
  }

  void readStride(Words words, int at, int limit, int least) throws TclException {
    String complaint = "\"-stride\" option must be followed by stride length";
    stride = argument(words, at, limit, complaint).asLong();
    if (stride < least) {
      throw error("stride length must be at least " + least, "BADSTRIDE");
    }
  }

  void readIndices(Words words, int at, int limit) throws TclException {
    String complaint = "\"-index\" option must be followed by list index";
    ListValue items = ListCommands.stored(argument(words, at, limit, complaint));
    indices = new Index[items.size()];
    for (int i = 0; i < indices.length; i++) {
      try {
        indices[i] = Index.from(items.get(i));
        if (indices[i].fromEnd() ? indices[i].offset() > 0 : indices[i].offset() < 0) {
          throw Lists.outOfRange(items.get(i));
        }
      } catch (TclException e) {
        throw e.addContext("(-index option item number " + i + ")");
      }
    }
  }

  boolean hasIndices() {
    return indices.length > 0;
  }

  /** Checks the options against the list, and gives the number of groups in it. */
  int countGroups(ListValue list) throws TclException {
    if (stride == 1) {
      return list.size();
    }
    if (list.size() % stride != 0) {
      throw error("list size must be a multiple of the stride length", "BADSTRIDE");
    }
    if (hasIndices()) {
      long leading = indices[0].resolve(stride - 1);
      if (leading < 0 || leading >= stride) {
        throw error(
            "when used with \"-stride\", the leading \"-index\" value must be within the group",
            "BADINDEX");
      }
      member = (int) leading;
      firstNested = 1;
    }
    return (int) (list.size() / stride);
  }

  int stride() {
    return (int) Math.min(stride, Integer.MAX_VALUE);
  }

  Value key(ListValue list, int group) throws TclException {
    Value key = list.get(group * (int) stride + member);
    for (int i = firstNested; i < indices.length; i++) {
      ListValue inner = ListValue.from(key);
      key = Lists.element(inner, position(indices[i], inner, key));
    }
    return key;
  }

  /** The indices with which {@code lindex} finds the key of a group, or of none if that is -1. */
  Value fullPath(ListValue list, int group) throws TclException {
    List<Value> path = new ArrayList<>();
    long start = group < 0 ? -1 : group * stride + member;
    path.add(Value.of(start));
    Value key = Lists.element(list, start);
    for (int i = firstNested; i < indices.length; i++) {
      ListValue inner = ListValue.from(key);
      long position = indices[i].resolve(inner.length() - 1);
      path.add(Value.of(position));
      key = Lists.element(inner, position);
    }
    return ListValue.copyOf(path);
  }

  private static long position(Index index, ListValue list, Value source) throws TclException {
    long position = index.resolve(list.length() - 1);
    if (position < 0 || position >= list.length()) {
      String name = index.fromEnd() ? "end-" + -index.offset() : Long.toString(position);
      throw new TclException(
          "element " + name + " missing from sublist \"" + source + "\"",
          "TCL",
          "OPERATION",
          "LSORT",
          "INDEXFAILED");
    }
    return position;
  }

  TclException error(String message, String problem) {
    return new TclException(message, "TCL", "OPERATION", operation, problem);
  }
}

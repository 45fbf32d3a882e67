package org.piniontcl.compiler.operation;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictCursor;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;

/** The state of an inlined {@code foreach}, {@code lmap} or {@code dict for}. */
public final class ListWalk {
  private final ListValue[] lists;
  private final int[] strides;
  private final long turns;

  /** Takes the place of the lists when two variables walk one dictionary. */
  private final @Nullable DictCursor entries;

  private long turn = -1;
  private ListValue results = ListValue.EMPTY;

  /** One loop variable: which list it walks, and its place among that list's variables. */
  public record Position(int list, int offset) {}

  public ListWalk(Value[] values, int[] strides) throws TclException {
    this.strides = strides;
    this.lists = new ListValue[values.length];
    if (values.length == 1 && strides[0] == 2 && values[0] instanceof DictValue dict) {
      this.entries = dict.cursor();
      this.turns = 0;
      return;
    }
    this.entries = null;
    long longest = 0;
    for (int i = 0; i < lists.length; i++) {
      lists[i] = ListValue.from(values[i]);
      long size = lists[i].length();
      longest = Math.max(longest, strides[i] == 1 ? size : Math.floorDiv(size - 1, strides[i]) + 1);
    }
    this.turns = longest;
  }

  public boolean advance() {
    return entries == null ? ++turn < turns : entries.advance();
  }

  public Value value(int list, int offset) {
    if (entries != null) {
      return offset == 0 ? entries.key() : entries.value();
    }
    return Lists.element(lists[list], turn * strides[list] + offset);
  }

  public void collect(Value result) throws TclException {
    results = results.append(result);
  }

  public Value results() {
    return results;
  }
}

package org.piniontcl.compiler;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;

/** The state of an inlined {@code foreach} or {@code lmap}. */
public final class ListWalk {
  private final ListValue[] lists;
  private final int[] strides;
  private final int turns;
  private int turn = -1;
  private ListValue results = ListValue.EMPTY;

  /** One loop variable: which list it walks, and its place among that list's variables. */
  public record Position(int list, int offset) {}

  public ListWalk(Value[] values, int[] strides) throws TclException {
    this.strides = strides;
    this.lists = new ListValue[values.length];
    long longest = 0;
    for (int i = 0; i < lists.length; i++) {
      lists[i] = ListValue.from(values[i]);
      int size = lists[i].size();
      longest = Math.max(longest, strides[i] == 1 ? size : (size + strides[i] - 1L) / strides[i]);
    }
    this.turns = (int) longest;
  }

  public boolean advance() {
    return ++turn < turns;
  }

  public Value value(int list, int offset) {
    long index = (long) turn * strides[list] + offset;
    return index < lists[list].size() ? lists[list].get((int) index) : Value.empty();
  }

  public void collect(Value result) throws TclException {
    results = results.append(result);
  }

  public Value results() {
    return results;
  }
}

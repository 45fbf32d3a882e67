package org.piniontcl.compiler.operation;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.value.DictCursor;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;

/** The state of an inlined {@code foreach}, {@code lmap} or {@code dict for}. */
public final class ListWalk {
  private static final ListWalk[] NONE = {};

  private final ListValue list;
  private final int stride;

  /** Takes the place of the list when two variables walk one dictionary. */
  private final @Nullable DictCursor entries;

  /** The walks of any further lists, which go in step with this one. */
  private ListWalk[] others = NONE;

  private long turns;
  private long turn = -1;
  private ListValue results = ListValue.EMPTY;

  /** One loop variable: which list it walks, and its place among that list's variables. */
  public record Position(int list, int offset) {}

  /** A walk of one list, which takes this many elements in a turn. */
  public ListWalk(Value value, int stride) throws TclException {
    this.stride = stride;
    this.entries = stride == 2 && value instanceof DictValue dict ? dict.cursor() : null;
    this.list = entries == null ? ListValue.from(value) : ListValue.EMPTY;
    this.turns = stride == 1 ? list.length() : Math.floorDiv(list.length() - 1, stride) + 1;
  }

  public static ListWalk of(Value[] values, int[] strides) throws TclException {
    if (values.length == 1) {
      return new ListWalk(values[0], strides[0]);
    }
    ListWalk first = new ListWalk(ListValue.from(values[0]), strides[0]);
    first.others = new ListWalk[values.length - 1];
    for (int i = 1; i < values.length; i++) {
      first.others[i - 1] = new ListWalk(ListValue.from(values[i]), strides[i]);
      first.turns = Math.max(first.turns, first.others[i - 1].turns);
    }
    return first;
  }

  public boolean advance() {
    return entries == null ? ++turn < turns : entries.advance();
  }

  @Inlined
  public Value value(int which, int offset) {
    if (entries != null) {
      return offset == 0 ? entries.key() : entries.value();
    }
    ListWalk walk = which == 0 ? this : others[which - 1];
    return Lists.element(walk.list, turn * walk.stride + offset);
  }

  public void collect(Value result) throws TclException {
    results = results.append(result);
  }

  public Value results() {
    return results;
  }
}

package org.piniontcl.commands.data.regexp;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.spi.interp.InterpInternals;

/** The result of a {@code regsub}, built as the search moves from match to match. */
final class Substitution {
  private final Search search;
  private final Value subject;
  private final boolean all;
  private final @Nullable Value variable;
  private final StringBuilder result = new StringBuilder();
  private int offset;
  private int lastOffset;
  private int copied;
  private int count;

  Substitution(Search search, Value subject, boolean all, @Nullable Value variable) {
    this.search = search;
    this.subject = subject;
    this.all = all;
    this.variable = variable;
    this.lastOffset = search.text.length();
  }

  void startAt(int firstOffset) {
    offset = firstOffset;
  }

  void stopBeforeEnd() {
    lastOffset--;
  }

  /** Copies the text up to the next match, if there is one. The caller appends its replacement. */
  boolean next() throws TclException {
    if (offset > lastOffset || (count > 0 && !all) || !search.find(offset)) {
      return false;
    }
    count++;
    append(search.text, copied, search.start(0));
    copied = search.end(0);
    offset = search.nextOffset();
    return true;
  }

  void append(String text, int start, int end) throws TclException {
    Sizes.checkString((long) result.length() + end - start);
    result.append(text, start, end);
  }

  /** Gives the command's result, after setting its variable if it has one. */
  Value finish(Interp interp) throws TclException {
    Value text = subject;
    if (count > 0) {
      append(search.text, copied, search.text.length());
      text = Value.of(result.toString());
    }
    if (variable == null) {
      return text;
    }
    InterpInternals.of(interp).variable(variable.toString()).set(text);
    return Value.of(count);
  }
}

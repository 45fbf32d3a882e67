package org.piniontcl.compiler.operation;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.StringValue;
import org.piniontcl.api.internal.value.Strings;

/**
 * Joins a word such as {@code ${object}::count}, whose one varying part is mostly among a few
 * values. The same word then comes back, with its hash and whatever was looked up by it.
 */
public final class NameJoiner {
  private static final int REMEMBERED = 8;
  private static final int LONGEST = 200;

  /** Once it has failed this much more often than it has succeeded, it gives up. */
  private static final int PATIENCE = 256;

  private final Value before;
  private final Value after;
  private final @Nullable Value[] parts = new Value[REMEMBERED];
  private final Value[] words = new Value[REMEMBERED];
  private int next;
  private int credit = PATIENCE;

  public NameJoiner(Value before, Value after) {
    this.before = before;
    this.after = after;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the text would cost as much as joining it.
  public Value join(Value part) {
    for (int i = 0; i < REMEMBERED && credit > 0; i++) {
      if (parts[i] == part) {
        credit = Math.min(credit + 1, PATIENCE);
        return words[i];
      }
    }
    return joinAnew(part);
  }

  private Value joinAnew(Value part) {
    Value word = Strings.join(new Value[] {before, part, after}, 0, 3);
    if (credit > 0) {
      credit--;
      if (part instanceof StringValue && part.toString().length() <= LONGEST) {
        parts[next] = part;
        words[next] = word;
        next = (next + 1) % REMEMBERED;
      }
    }
    return word;
  }
}

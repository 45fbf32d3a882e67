package org.piniontcl.spi.text;

import java.util.Arrays;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.parser.internal.LongWork;

/** Looks a word up among a command's options, with Tcl's errors. */
public final class Options {
  private static final int NONE = -1;
  private static final int AMBIGUOUS = -2;

  private Options() {}

  /**
   * The position of the name that the word spells or uniquely abbreviates.
   *
   * @param what for the error: {@code bad WHAT "x": must be a, b, or c}
   */
  public static int index(Value word, String what, String... names) throws TclException {
    int found = search(word.toString(), names);
    if (found < 0) {
      throw error(found == AMBIGUOUS ? "ambiguous" : "bad", word, what, names);
    }
    return found;
  }

  /** Like {@link #index}, with no abbreviations. */
  public static int exactIndex(Value word, String what, String... names) throws TclException {
    int found = Arrays.asList(names).indexOf(word.toString());
    if (found < 0) {
      throw error("bad", word, what, names);
    }
    return found;
  }

  /** Like {@link #index}, but gives the full name. */
  public static String choose(Value word, String what, String... names) throws TclException {
    return names[index(word, what, names)];
  }

  /** Like {@link #index}, but gives -1 in place of an error. */
  public static int find(String word, String... names) {
    return Math.max(search(word, names), NONE);
  }

  /** The names as an error lists them: {@code a or b}, {@code a, b, or c}. */
  public static String alternatives(String... names) {
    int last = names.length - 1;
    if (last < 2) {
      return String.join(" or ", names);
    }
    return String.join(", ", Arrays.copyOf(names, last)) + ", or " + names[last];
  }

  private static int search(String word, String[] names) {
    for (int i = 0; i < names.length; i++) {
      LongWork.pollIfLong(word);
      if (names[i].length() == word.length() && names[i].equals(word)) {
        return i;
      }
    }
    int found = NONE;
    for (int i = 0; i < names.length; i++) {
      LongWork.pollIfLong(word);
      if (names[i].startsWith(word)) {

        found = found == NONE ? i : AMBIGUOUS;
      }
    }
    return word.isEmpty() && found >= 0 ? NONE : found;
  }

  private static TclException error(String fault, Value word, String what, String[] names) {
    String[] shown = Arrays.stream(names).filter(name -> !name.isEmpty()).toArray(String[]::new);
    String advice = shown.length == 0 ? "no valid options" : "must be " + alternatives(shown);
    String message = fault + " " + what + " \"" + word + "\": " + advice;
    return new TclException(message, "TCL", "LOOKUP", "INDEX", what, word.toString());
  }
}

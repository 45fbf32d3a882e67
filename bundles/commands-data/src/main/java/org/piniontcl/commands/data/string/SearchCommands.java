package org.piniontcl.commands.data.string;

import java.util.Optional;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.Index;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.parser.internal.LongWork;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Substrings;

/** The subcommands of {@code string} that compare and search. */
final class SearchCommands {
  private static final String COMPARE_USAGE = "?-nocase? ?-length int? string1 string2";

  @TclCommand(value = "string compare", pure = true)
  static int compare(Words words) throws TclException {
    return words.size() == 3
        ? Strings.compare(words.get(1), words.get(2))
        : compareWithOptions(words);
  }

  @TclCommand(value = "string equal", pure = true)
  static boolean equal(Words words) throws TclException {
    return words.size() == 3
        ? Strings.equal(words.get(1), words.get(2))
        : compareWithOptions(words) == 0;
  }

  @TclCommand(value = "string match", usage = "?-nocase? pattern string")
  static boolean match(InterpInternals interp, Optional<Value> option, String pattern, Value string)
      throws TclException {
    return Glob.matches(interp, pattern, string, ignoresCase(option));
  }

  @TclCommand(value = "string first", pure = true)
  static int first(String needleString, Value haystackString, Optional<Value> startIndex)
      throws TclException {
    int start = 0;
    if (startIndex.isPresent()) {
      start = clamp(startIndex.get(), haystackString, 0, Strings.length(haystackString));
    }
    if (needleString.isEmpty()) {
      return -1;
    }
    if (haystackString instanceof BytesValue bytes) {
      return searchBytes(needleString, bytes, start, 1);
    }
    if (Strings.isBuffer(haystackString)) {
      return searchBuffer(needleString, haystackString, start, 1);
    }
    int offset = start == 0 ? 0 : Strings.charOffset(haystackString, start);
    return position(
        haystackString, Substrings.indexOf(haystackString.toString(), needleString, offset));
  }

  @TclCommand(value = "string last", pure = true)
  static int last(String needleString, Value haystackString, Optional<Value> lastIndex)
      throws TclException {
    int last = Strings.length(haystackString) - 1;
    if (lastIndex.isPresent()) {
      last = clamp(lastIndex.get(), haystackString, -1, last);
    }
    if (needleString.isEmpty()) {
      return -1;
    }
    if (Strings.isBuffer(haystackString) && !(haystackString instanceof BytesValue)) {
      return searchBuffer(
          needleString,
          haystackString,
          last + 1 - needleString.codePointCount(0, needleString.length()),
          -1);
    }
    int offset = Strings.charOffset(haystackString, last + 1) - needleString.length();
    if (haystackString instanceof BytesValue bytes) {
      return searchBytes(needleString, bytes, offset, -1);
    }
    return position(
        haystackString, Substrings.lastIndexOf(haystackString.toString(), needleString, offset));
  }

  @TclCommand(value = "string wordstart", pure = true)
  static int wordStart(Value string, Value index) throws TclException {
    int at = clamp(index, string, 0, Strings.length(string) - 1);
    if (at > 0 && isWordChar(string, at)) {
      while (at > 0 && isWordChar(string, at - 1)) {
        at--;
      }
    }
    return at;
  }

  @TclCommand(value = "string wordend", pure = true)
  static int wordEnd(Value string, Value index) throws TclException {
    int length = Strings.length(string);
    int start = clamp(index, string, 0, length);
    int at = start;
    while (at < length && isWordChar(string, at)) {
      at++;
    }
    return at == start ? Math.min(at + 1, length) : at;
  }

  /** Checks the one option that {@code match} and {@code map} have. */
  static boolean ignoresCase(Optional<Value> option) throws TclException {
    if (option.isPresent() && !abbreviates(option.get(), "-nocase")) {
      throw badOption(option.get(), "-nocase");
    }
    return option.isPresent();
  }

  private static int compareWithOptions(Words words) throws TclException {
    int operands = words.size() - 2;
    if (operands < 1 || operands > 4) {
      throw words.wrongArgs(1, COMPARE_USAGE);
    }
    boolean ignoreCase = false;
    long length = -1;
    for (int i = 1; i < operands; i++) {
      if (abbreviates(words.get(i), "-nocase")) {
        ignoreCase = true;
      } else if (!abbreviates(words.get(i), "-length")) {
        throw badOption(words.get(i), "-nocase or -length");
      } else if (++i == operands) {
        throw words.wrongArgs(1, COMPARE_USAGE);
      } else {
        length = Strings.isEmpty(words.get(i)) ? -1 : words.get(i).asLong();
      }
    }
    Value a = prefix(words.get(operands), length);
    Value b = prefix(words.get(operands + 1), length);
    return ignoreCase
        ? Strings.compare(Case.fold(a.toString()), Case.fold(b.toString()))
        : Strings.compare(a, b);
  }

  private static Value prefix(Value string, long length) {
    return length < 0 || length >= Strings.length(string)
        ? string
        : Strings.substring(string, 0, (int) length);
  }

  private static boolean abbreviates(Value word, String option) {
    return word.toString().length() > 1 && option.startsWith(word.toString());
  }

  private static TclException badOption(Value word, String choices) {
    String message = "bad option \"" + word + "\": must be " + choices;
    return new TclException(message, "TCL", "LOOKUP", "INDEX", "option", word.toString());
  }

  /** Searches without making a string of the bytes, which may be a buffer that keeps growing. */
  private static int searchBytes(String needle, BytesValue haystack, int start, int step) {
    byte[] bytes = haystack.array();
    int last = haystack.length() - needle.length();
    int initial = needle.charAt(0);
    long work = 0;
    for (int at = start; at >= 0 && at <= last; at += step) {
      if ((bytes[at] & 0xFF) == initial) {
        int matched = 1;
        while (matched < needle.length()
            && (bytes[at + matched] & 0xFF) == needle.charAt(matched)) {
          matched++;
        }
        if (matched == needle.length()) {
          return at;
        }
        work = LongWork.count(work, matched);
      }
    }
    return -1;
  }

  /** As {@link #searchBytes}, for a buffer with wider characters. */
  private static int searchBuffer(String needle, Value haystack, int start, int step) {
    int[] wanted = needle.codePoints().toArray();
    int last = Strings.length(haystack) - wanted.length;
    long work = 0;
    for (int at = start; at >= 0 && at <= last; at += step) {
      int matched = 0;
      while (matched < wanted.length
          && Strings.codePointAt(haystack, at + matched) == wanted[matched]) {
        matched++;
      }
      if (matched == wanted.length) {
        return at;
      }
      work = LongWork.count(work, matched);
    }
    return -1;
  }

  private static int position(Value string, int charOffset) {
    return charOffset <= 0 ? charOffset : Strings.codePointIndex(string, charOffset);
  }

  private static int clamp(Value index, Value string, int min, int max) throws TclException {
    return (int) Math.max(min, Math.min(max, Index.resolve(index, Strings.length(string) - 1L)));
  }

  private static boolean isWordChar(Value string, int index) {
    return Unicode.isWordChar(Strings.codePointAt(string, index));
  }
}

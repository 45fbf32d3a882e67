package org.piniontcl.commands.data.string;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.Index;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.text.Substrings;

/** The subcommands of {@code string} that take strings apart and put them together. */
final class EditCommands {
  @TclCommand(value = "string cat", usage = "?string ...?", pure = true)
  static Value cat(Value... strings) {
    return Strings.join(strings, 0, strings.length);
  }

  @TclCommand(value = "string length", pure = true)
  static int length(Value string) {
    return Strings.length(string);
  }

  @TclCommand(value = "string index", pure = true)
  static Value index(Value string, Value charIndex) throws TclException {
    return Strings.index(string, charIndex);
  }

  @TclCommand(value = "string range", pure = true)
  static Value range(Value string, Value first, Value last) throws TclException {
    return Strings.range(string, first, last);
  }

  @TclCommand(value = "string insert", pure = true)
  static Value insert(Value string, Value index, Value insertString) throws TclException {
    int length = Strings.length(string);
    int at = (int) Math.max(0, Math.min(length, Index.resolve(index, length)));
    return splice(string, at, at, insertString);
  }

  @TclCommand(value = "string replace", usage = "string first last ?string?", pure = true)
  static Value replace(Value string, Value first, Value last, @Default("") Value replacement)
      throws TclException {
    int end = Strings.length(string) - 1;
    long from = Index.resolve(first, end);
    long to = Index.resolve(last, end);
    if (to < 0 || from > Math.max(end, 0) || to < from) {
      return string;
    }
    return splice(string, (int) Math.max(from, 0), (int) Math.min(to, end) + 1, replacement);
  }

  @TclCommand(value = "string repeat", pure = true)
  static Value repeat(Value string, long count) throws TclException {
    if (count <= 0 || Strings.isEmpty(string)) {
      return Value.empty();
    }
    if (string instanceof BytesValue bytes) {
      byte[] all = Arrays.copyOf(bytes.array(), Sizes.checkString(bytes.length(), count));
      for (int done = bytes.length(); done < all.length; ) {
        int more = Math.min(done, all.length - done);
        System.arraycopy(all, 0, all, done, more);
        done += more;
      }
      return bytes.derive(all);
    }
    String text = string.toString();
    Sizes.checkString(text.length(), count);
    return Value.of(text.repeat((int) count));
  }

  @TclCommand(value = "string reverse", pure = true)
  static Value reverse(Value string) {
    if (string instanceof BytesValue bytes) {
      byte[] reversed = new byte[bytes.length()];
      for (int i = 0; i < reversed.length; i++) {
        reversed[i] = bytes.byteAt(reversed.length - 1 - i);
      }
      return bytes.derive(reversed);
    }
    return Value.of(new StringBuilder(string.toString()).reverse().toString());
  }

  @TclCommand(value = "string map", usage = "?-nocase? charMap string", pure = true)
  static Value map(Optional<Value> option, Value charMap, Value string) throws TclException {
    boolean ignoreCase = SearchCommands.ignoresCase(option);
    ListValue pairs = ListValue.from(charMap);
    if (pairs.size() % 2 != 0) {
      throw new TclException("char map list unbalanced", "TCL", "OPERATION", "MAP", "UNBALANCED");
    }
    return pairs.size() == 0 ? string : Replacements.of(pairs, ignoreCase).apply(string);
  }

  @TclCommand(value = "string tolower", pure = true)
  static Value toLower(Value string, Optional<Value> first, Optional<Value> last)
      throws TclException {
    return changeCase(Case.LOWER, string, first, last);
  }

  @TclCommand(value = "string toupper", pure = true)
  static Value toUpper(Value string, Optional<Value> first, Optional<Value> last)
      throws TclException {
    return changeCase(Case.UPPER, string, first, last);
  }

  @TclCommand(value = "string totitle", pure = true)
  static Value toTitle(Value string, Optional<Value> first, Optional<Value> last)
      throws TclException {
    return changeCase(Case.TITLE, string, first, last);
  }

  @TclCommand(value = "string trim", pure = true)
  static Value trim(Value string, Optional<String> chars) {
    return trim(string, chars.orElse(null), true, true);
  }

  private static Value trim(Value string, @Nullable String chars, boolean left, boolean right) {
    String text = string.toString();
    int from = 0;
    int to = text.length();
    while (left && from < to && isTrimmed(text.codePointAt(from), chars)) {
      from += Character.charCount(text.codePointAt(from));
    }
    while (right && from < to && isTrimmed(text.codePointBefore(to), chars)) {
      to -= Character.charCount(text.codePointBefore(to));
    }
    return to - from == text.length() ? string : Value.of(text.substring(from, to));
  }

  @TclCommand(value = "string trimleft", pure = true)
  static Value trimLeft(Value string, Optional<String> chars) {
    return trim(string, chars.orElse(null), true, false);
  }

  @TclCommand(value = "string trimright", pure = true)
  static Value trimRight(Value string, Optional<String> chars) {
    return trim(string, chars.orElse(null), false, true);
  }

  private static boolean isTrimmed(int c, @Nullable String chars) {
    return chars == null ? c == 0 || Unicode.isSpace(c) : Substrings.isAmong(c, chars);
  }

  private static Value changeCase(
      Case target, Value string, Optional<Value> first, Optional<Value> last) throws TclException {
    if (first.isEmpty()) {
      return Value.of(target.apply(string.toString()));
    }
    int end = Strings.length(string) - 1;
    long from = Math.max(0, Index.resolve(first.get(), end));
    long to = Math.min(end, last.isEmpty() ? from : Index.resolve(last.get(), end));
    if (to < from) {
      return string;
    }
    String changed = target.apply(Strings.substring(string, (int) from, (int) to + 1).toString());
    return splice(string, (int) from, (int) to + 1, Value.of(changed));
  }

  private static Value splice(Value string, int from, int to, Value middle) {
    Value before = Strings.substring(string, 0, from);
    return cat(before, middle, Strings.substring(string, to, Strings.length(string)));
  }
}

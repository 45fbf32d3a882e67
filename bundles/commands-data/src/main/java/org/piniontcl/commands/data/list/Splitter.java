package org.piniontcl.commands.data.list;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.StringValue;

/** {@code split}. */
final class Splitter {
  private Splitter() {}

  static ListValue split(String string, String separators) {
    if (string.isEmpty()) {
      return ListValue.EMPTY;
    }
    if (separators.isEmpty()) {
      return characters(string);
    }
    List<Value> fields = new ArrayList<>();
    int start = 0;
    int end = next(string, start, separators);
    while (end >= 0) {
      fields.add(StringValue.valueOf(string.substring(start, end)));
      start = end + Character.charCount(string.codePointAt(end));
      end = next(string, start, separators);
    }
    fields.add(StringValue.valueOf(string.substring(start)));
    return ListValue.copyOf(fields);
  }

  /** Where the next separator is, or -1. */
  private static int next(String string, int from, String separators) {
    if (separators.length() == 1 && !Character.isSurrogate(separators.charAt(0))) {
      return string.indexOf(separators.charAt(0), from);
    }
    int at = from;
    while (at < string.length()) {
      int codePoint = string.codePointAt(at);
      if (separators.indexOf(codePoint) >= 0) {
        return at;
      }
      at += Character.charCount(codePoint);
    }
    return -1;
  }

  private static ListValue characters(String string) {
    Value[] characters = new Value[string.codePointCount(0, string.length())];
    int at = 0;
    for (int i = 0; i < characters.length; i++) {
      int codePoint = string.codePointAt(at);
      characters[i] = StringValue.ofCodePoint(codePoint);
      at += Character.charCount(codePoint);
    }
    return ListValue.wrap(characters);
  }
}

package org.piniontcl.commands.core.packages;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** The versions that a script will accept: those in any of its ranges, or all if it gave none. */
record Requirements(List<Range> ranges) {
  /** {@code min}, {@code min-} or {@code min-max}. */
  record Range(Version min, boolean dashed, @Nullable Version max) {
    static Range parse(String text) throws TclException {
      int dash = text.indexOf('-');
      if (dash < 0) {
        return new Range(Version.parse(text), false, null);
      }
      if (dash != text.lastIndexOf('-')) {
        String message = "expected versionMin-versionMax but got \"" + text + "\"";
        throw new TclException(message, "TCL", "VALUE", "VERSIONRANGE");
      }
      String max = text.substring(dash + 1);
      return new Range(
          Version.parse(text.substring(0, dash)), true, max.isEmpty() ? null : Version.parse(max));
    }

    boolean contains(Version version) {
      if (max != null && min.isSameAs(max)) {
        return version.isSameAs(min);
      }
      if (version.compareTo(min.earliest()) < 0) {
        return false;
      }
      if (max != null) {
        return version.compareTo(max.earliest()) < 0;
      }
      return dashed || version.hasMajorOf(min);
    }

    String describe() {
      return max != null && max.toString().equals(min.toString()) ? "exactly " + min : toString();
    }

    @Override
    public String toString() {
      return min + (dashed ? "-" : "") + (max == null ? "" : max);
    }
  }

  static Requirements parse(List<Value> words) throws TclException {
    List<Range> ranges = new ArrayList<>();
    for (Value word : words) {
      ranges.add(Range.parse(word.toString()));
    }
    return new Requirements(ranges);
  }

  static Requirements exactly(Version version) {
    return new Requirements(List.of(new Range(version, true, version)));
  }

  boolean accept(Version version) {
    for (Range range : ranges) {
      if (range.contains(version)) {
        return true;
      }
    }
    return ranges.isEmpty();
  }

  /** For messages: each range after a space. */
  String describe() {
    StringBuilder text = new StringBuilder();
    ranges.forEach(range -> text.append(' ').append(range.describe()));
    return text.toString();
  }

  /** As arguments for the {@code package unknown} script. */
  List<Value> words() {
    return ranges.isEmpty()
        ? List.of(Value.of("0-"))
        : ranges.stream().map(range -> Value.of(range.toString())).toList();
  }
}

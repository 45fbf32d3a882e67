package org.piniontcl.commands.data.list;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.Index;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Regexps;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Options;

/** One call of {@code lsearch}. */
final class Search {
  private enum Style {
    EXACT,
    GLOB,
    REGEXP,
    SORTED
  }

  private enum Kind {
    ASCII,
    DICTIONARY,
    INTEGER,
    REAL
  }

  /** Gives 0 for a key that matches; in a sorted list, the sign of the pattern less the key. */
  @FunctionalInterface
  private interface Matcher {
    int compareTo(Value key) throws TclException;
  }

  private static final String[] OPTIONS = {
    "-all",
    "-ascii",
    "-bisect",
    "-decreasing",
    "-dictionary",
    "-exact",
    "-glob",
    "-increasing",
    "-index",
    "-inline",
    "-integer",
    "-nocase",
    "-not",
    "-real",
    "-regexp",
    "-sorted",
    "-start",
    "-stride",
    "-subindices"
  };

  private static final int SAFE_POINT_MASK = 0x3ff;

  private final InterpInternals interp;
  private final KeyPath path = new KeyPath("LSEARCH");
  private final Value pattern;
  private final ListValue list;
  private Style style = Style.GLOB;
  private Kind kind = Kind.ASCII;
  private Value start = IntValue.ZERO;
  private boolean all;
  private boolean bisect;
  private boolean decreasing;
  private boolean ignoreCase;
  private boolean inline;
  private boolean negated;
  private boolean subindices;

  Search(InterpInternals interp, Words words) throws TclException {
    this.interp = interp;
    int limit = words.size() - 2;
    if (limit < 1) {
      throw words.wrongArgs(1, "?-option value ...? list pattern");
    }
    readOptions(words, limit);
    if (subindices && !path.hasIndices()) {
      throw path.error("-subindices cannot be used without -index option", "BAD_OPTION_MIX");
    }
    if (bisect && (all || negated)) {
      throw path.error("-bisect is not compatible with -all or -not", "BAD_OPTION_MIX");
    }
    pattern = words.get(limit + 1);
    if (style == Style.REGEXP) {
      Regexps.of(interp).find(pattern, Value.empty(), ignoreCase); // A bad one fails on any list.
    }
    list = ListValue.from(words.get(limit));
  }

  /** The answer to a search for a string with no option but {@code -exact}; else null. */
  static @Nullable Value plainly(Words words) throws TclException {
    int size = words.size();
    boolean exact =
        size == 3
            ? Glob.isLiteral(words.get(2).toString())
            : size == 4 && words.get(1).toString().equals("-exact");
    if (!exact) {
      return null;
    }
    ListValue list = ListValue.from(words.get(size - 2));
    return Lists.isStored(list) ? Value.of(list.indexOf(words.get(size - 1))) : null;
  }

  private void readOptions(Words words, int limit) throws TclException {
    int at = 1;
    while (at < limit) {
      switch (Options.choose(words.get(at++), "option", OPTIONS)) {
        case "-exact" -> style = Style.EXACT;
        case "-glob" -> style = Style.GLOB;
        case "-regexp" -> style = Style.REGEXP;
        case "-sorted" -> style = Style.SORTED;
        case "-bisect" -> {
          style = Style.SORTED;
          bisect = true;
        }
        case "-ascii" -> kind = Kind.ASCII;
        case "-dictionary" -> kind = Kind.DICTIONARY;
        case "-integer" -> kind = Kind.INTEGER;
        case "-real" -> kind = Kind.REAL;
        case "-decreasing" -> decreasing = true;
        case "-increasing" -> decreasing = false;
        case "-index" -> path.readIndices(words, at++, limit);
        case "-stride" -> path.readStride(words, at++, limit, 1);
        case "-start" -> start = KeyPath.argument(words, at++, limit, "missing starting index");
        case "-all" -> all = true;
        case "-inline" -> inline = true;
        case "-nocase" -> ignoreCase = true;
        case "-not" -> negated = true;
        default -> subindices = true;
      }
    }
  }

  Value run() throws TclException {
    if (all || bisect || start != IntValue.ZERO) {
      requireWholeList();
    }
    int count = path.countGroups(list);
    long first = Math.max(0, Index.resolve(start, list.size() - 1L));
    if (first >= list.size() && start != IntValue.ZERO) {
      return all || inline ? Value.empty() : Value.of(-1);
    }
    int from = (int) first / path.stride();
    Matcher matcher = matcher();
    if (all) {
      return findAll(matcher, from, count);
    }
    boolean binary = style == Style.SORTED && !negated;
    int found = binary ? halve(matcher, from, count) : scan(matcher, from, count);
    if (found < 0) {
      requireWholeList();
    }
    return describe(found);
  }

  /** Only the start of a sequence that is longer than any list can be searched. */
  private void requireWholeList() throws TclException {
    if (list.length() > list.size()) {
      Sizes.checkList(list.length());
    }
  }

  private Matcher matcher() throws TclException {
    if (style == Style.REGEXP) {
      Regexps regexps = Regexps.of(interp);
      return key -> regexps.find(pattern, key, ignoreCase) != null ? 0 : 1;
    }
    if (style == Style.GLOB && !Glob.isLiteral(pattern.toString())) {
      return key -> Glob.matches(interp, pattern.toString(), key.toString(), ignoreCase) ? 0 : 1;
    }
    return switch (style == Style.GLOB ? Kind.ASCII : kind) {
      case ASCII -> stringMatcher();
      case DICTIONARY -> key -> Collation.compareAsDictionary(pattern.toString(), key.toString());
      case INTEGER -> {
        long wanted = pattern.asLong();
        yield key -> Long.compare(wanted, key.asLong());
      }
      case REAL -> {
        double wanted = pattern.asDouble() + 0.0; // The sum makes -0.0 equal to 0.0.
        yield key -> Double.compare(wanted, key.asDouble() + 0.0);
      }
    };
  }

  private Matcher stringMatcher() {
    if (ignoreCase) {
      String wanted = Collation.foldCase(pattern.toString());
      return key -> Strings.compare(wanted, Collation.foldCase(key.toString()));
    }
    return style == Style.SORTED
        ? key -> Strings.compare(pattern, key)
        : key -> Strings.equal(pattern, key) ? 0 : 1;
  }

  /** The first group from {@code from} on that matches, or -1. */
  private int scan(Matcher matcher, int from, int count) throws TclException {
    for (int group = from; group < count; group++) {
      if ((matcher.compareTo(path.key(list, group)) == 0) != negated) {
        return group;
      }
      if ((group & SAFE_POINT_MASK) == SAFE_POINT_MASK) {
        interp.safePoint();
      }
    }
    return -1;
  }

  /** The first group that matches, or -1; to bisect, the last that is not beyond the pattern. */
  private int halve(Matcher matcher, int from, int count) throws TclException {
    int before = from - 1;
    int after = count;
    int found = -1;
    while (after - before > 1) {
      int middle = (before + after) >>> 1;
      int order = matcher.compareTo(path.key(list, middle));
      if (order == 0) {
        found = middle;
      }
      if (order == 0 ? bisect : (order > 0) != decreasing) {
        before = middle;
      } else {
        after = middle;
      }
    }
    return bisect && found < 0 ? before : found;
  }

  private Value findAll(Matcher matcher, int from, int count) throws TclException {
    List<Value> results = new ArrayList<>();
    int group = scan(matcher, from, count);
    while (group >= 0) {
      Value result = describe(group);
      if (inline && !subindices && path.stride() > 1) {
        results.addAll(result.asList());
      } else {
        results.add(result);
      }
      group = scan(matcher, group + 1, count);
    }
    return ListValue.copyOf(results);
  }

  private Value describe(int group) throws TclException {
    int first = group < 0 ? -1 : group * path.stride();
    if (!inline) {
      return subindices ? path.fullPath(list, group) : Value.of(first);
    }
    if (group < 0) {
      return Value.empty();
    }
    if (subindices) {
      return path.key(list, group);
    }
    return path.stride() > 1 ? list.slice(first, first + path.stride()) : list.get(first);
  }
}

package org.piniontcl.commands.data.regexp;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.CachingValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.regex.Regex;
import org.piniontcl.regex.syntax.Option;
import org.piniontcl.regex.syntax.RegexException;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Regexps;

/** Compiles patterns for one interpreter, and remembers them. */
final class Patterns implements Regexps {
  private static final int RECENT_LIMIT = 64;

  private record Compiled(Regex regex, int options) {}

  private final Runnable poll;

  /** For patterns that are built anew for each use, and so have no value to be kept in. */
  private final Map<String, Compiled> recent = new LinkedHashMap<>(16, 0.75f, true);

  Patterns(InterpInternals interp) {
    poll = new Search.Poll(interp);
  }

  /** The bit that stands for an option. */
  static int bit(Option option) {
    return 1 << option.ordinal();
  }

  Regex compile(Value pattern, int options) throws TclException {
    if (!(pattern instanceof CachingValue holder)) {
      return lookUp(pattern.toString(), options).regex;
    }
    if (holder.form() instanceof Compiled known && known.options == options) {
      return known.regex;
    }
    Compiled compiled = lookUp(pattern.toString(), options);
    holder.setForm(compiled);
    return compiled.regex;
  }

  Search search(Value pattern, int options, Value subject) throws TclException {
    return new Search(compile(pattern, options), subject, poll);
  }

  /** A search for one match, in a {@linkplain Search#neededPiece piece} of a buffer. */
  Search searchBuffer(Value pattern, int options, Value buffer, int from, int start)
      throws TclException {
    Regex regex = compile(pattern, options);
    return new Search(regex, Search.neededPiece(regex, buffer, from, start, poll), poll);
  }

  private Compiled lookUp(String pattern, int options) throws TclException {
    String key = (char) options + pattern;
    Compiled compiled = recent.get(key);
    if (compiled == null) {
      compiled = new Compiled(compileAfresh(pattern, options), options);
      recent.put(key, compiled);
      if (recent.size() > RECENT_LIMIT) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return compiled;
  }

  private static Regex compileAfresh(String pattern, int options) throws TclException {
    Set<Option> chosen = EnumSet.noneOf(Option.class);
    for (Option option : Option.values()) {
      if ((options & bit(option)) != 0) {
        chosen.add(option);
      }
    }
    try {
      return Regex.compile(pattern, chosen);
    } catch (RegexException bad) {
      throw new TclException(
          "cannot compile regular expression pattern: " + bad.getMessage(),
          "REGEXP",
          bad.code(),
          bad.getMessage());
    }
  }

  @Override
  public int @Nullable [] find(Value pattern, Value subject, boolean ignoreCase)
      throws TclException {
    int options = ignoreCase ? bit(Option.NO_CASE) : 0;
    Search search =
        Strings.isBuffer(subject)
            ? searchBuffer(pattern, options, subject, 0, 0)
            : search(pattern, options, subject);
    if (!search.find(0)) {
      return null;
    }
    int[] bounds = new int[2 * (search.groupCount() + 1)];
    for (int group = 0; group <= search.groupCount(); group++) {
      bounds[2 * group] = search.indexOf(search.start(group));
      bounds[2 * group + 1] = search.indexOf(search.end(group));
    }
    return bounds;
  }
}

package org.piniontcl.commands.data.regexp;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.regex.Regex;
import org.piniontcl.regex.syntax.Property;
import org.piniontcl.spi.interp.InterpInternals;

/** {@code regexp}. */
final class RegexpCommand implements Command {
  private static final String USAGE = "?-option ...? exp string ?matchVar? ?subMatchVar ...?";

  private final Patterns patterns;

  RegexpCommand(Patterns patterns) {
    this.patterns = patterns;
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    Switches switches = Switches.ofRegexp(words);
    int operandCount = words.size() - switches.operands;
    if (operandCount < (switches.about ? 1 : 2)) {
      throw words.wrongArgs(1, USAGE);
    }
    if (switches.inline && operandCount != 2) {
      throw new TclException(
          "regexp match variables not allowed when using -inline",
          "TCL",
          "OPERATION",
          "REGEXP",
          "MIX_VAR_INLINE");
    }
    Value pattern = words.get(switches.operands);
    if (switches.about) {
      return about(patterns.compile(pattern, switches.options));
    }
    Value subject = words.get(switches.operands + 1);
    long start = switches.startIn(subject);
    if (start > 0 && start > Strings.length(subject)) {
      // Beyond the end there is only an empty string, in the middle of a line.
      Search search = patterns.search(pattern, switches.options, Value.of(" "));
      return new Call(interp, words, switches, search, start - 1).run(1);
    }
    if (!switches.all && Strings.isBuffer(subject)) {
      // The character before the start tells whether a line begins there.
      int before = start == 0 ? 0 : 1;
      Search search =
          patterns.searchBuffer(pattern, switches.options, subject, (int) start - before, before);
      return new Call(interp, words, switches, search, start - before).run(search.offsetOf(before));
    }
    Search search = patterns.search(pattern, switches.options, subject);
    if (operandCount == 2 && start == 0 && !switches.inline && !switches.all) {
      return Value.of(search.test());
    }
    return new Call(interp, words, switches, search, 0).run(search.offsetOf((int) start));
  }

  private static Value about(Regex regex) {
    List<Value> names = new ArrayList<>();
    for (Property property : regex.properties()) {
      names.add(Value.of(property.tclName()));
    }
    return Value.list(Value.of(regex.groupCount()), Value.list(names));
  }

  /**
   * A call that reports its matches.
   *
   * @param shift what to add to each index
   */
  private record Call(Interp interp, Words words, Switches switches, Search search, long shift) {
    Value run(int start) throws TclException {
      List<Value> inlined = new ArrayList<>();
      int count = 0;
      int offset = start;
      while (search.find(offset)) {
        count++;
        if (switches.inline) {
          for (int group = 0; group <= search.groupCount(); group++) {
            inlined.add(report(group));
          }
        } else {
          setVariables();
        }
        offset = search.nextOffset();
        if (!switches.all || offset >= search.text.length()) {
          break;
        }
      }
      return switches.inline ? Value.list(inlined) : Value.of(count);
    }

    private void setVariables() throws TclException {
      int first = switches.operands + 2;
      for (int i = first; i < words.size(); i++) {
        InterpInternals.of(interp).variable(words.get(i).toString()).set(report(i - first));
      }
    }

    private Value report(int group) throws TclException {
      if (!switches.indices) {
        return search.group(group);
      }
      int start = search.start(group);
      long first = start < 0 ? -1 : shift + search.indexOf(start);
      long last = start < 0 ? -1 : shift + search.indexOf(search.end(group)) - 1;
      return ListValue.wrap(Value.of(first), Value.of(last));
    }
  }
}

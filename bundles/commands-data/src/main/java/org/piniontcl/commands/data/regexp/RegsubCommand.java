package org.piniontcl.commands.data.regexp;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Callback;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.Strings;

/** {@code regsub}. */
final class RegsubCommand implements Command {
  private final Patterns patterns;

  RegsubCommand(Patterns patterns) {
    this.patterns = patterns;
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    Switches switches = Switches.ofRegsub(words);
    int operandCount = words.size() - switches.operands;
    if (operandCount < 3 || operandCount > 4) {
      throw words.wrongArgs(1, "?-option ...? exp string subSpec ?varName?");
    }
    Value pattern = words.get(switches.operands);
    Value subject = words.get(switches.operands + 1);
    Value replacement = words.get(switches.operands + 2);
    Value variable = operandCount == 4 ? words.get(switches.operands + 3) : null;
    Search search = patterns.search(pattern, switches.options, subject);
    Substitution substitution = new Substitution(search, subject, switches.all, variable);
    long start = switches.startIn(subject);
    boolean beyondEnd = start > 0 && start > Strings.length(subject);
    substitution.startAt(beyondEnd ? Integer.MAX_VALUE : search.offsetOf((int) start));
    if (switches.command) {
      return new Computation(substitution, search, commandPrefix(replacement)).proceed(interp);
    }
    String template = replacement.toString();
    boolean plain = template.indexOf('&') < 0 && template.indexOf('\\') < 0;
    if (plain && switches.all && start == 0 && Strings.isEmpty(pattern)) {
      // Tcl treats this like "string map", which puts nothing after the last character.
      substitution.stopBeforeEnd();
    }
    while (substitution.next()) {
      if (plain) {
        substitution.append(template, 0, template.length());
      } else {
        expand(template, search, substitution);
      }
    }
    return substitution.finish(interp);
  }

  private static List<Value> commandPrefix(Value replacement) throws TclException {
    List<Value> prefix = replacement.asList();
    if (prefix.isEmpty()) {
      throw new TclException(
          "command prefix must be a list of at least one element",
          "TCL",
          "OPERATION",
          "REGSUB",
          "CMDEMPTY");
    }
    return prefix;
  }

  private static void expand(String template, Search search, Substitution out) throws TclException {
    int copied = 0;
    int at = 0;
    while (at < template.length()) {
      char c = template.charAt(at);
      char escaped = c == '\\' && at + 1 < template.length() ? template.charAt(at + 1) : 0;
      if (c == '&' || (escaped >= '0' && escaped <= '9')) {
        int group = c == '&' ? 0 : escaped - '0';
        out.append(template, copied, at);
        if (search.start(group) >= 0) {
          out.append(search.text, search.start(group), search.end(group));
        }
        at += c == '&' ? 1 : 2;
        copied = at;
      } else if (escaped == '\\' || escaped == '&') {
        out.append(template, copied, at);
        copied = at + 1;
        at += 2;
      } else {
        at++;
      }
    }
    out.append(template, copied, template.length());
  }

  /** {@code regsub -command}: each replacement is the result of a call on the trampoline. */
  private record Computation(Substitution substitution, Search search, List<Value> prefix)
      implements Callback {
    Step proceed(Interp interp) throws TclException {
      if (!substitution.next()) {
        return substitution.finish(interp);
      }
      List<Value> call = new ArrayList<>(prefix);
      for (int group = 0; group <= search.groupCount(); group++) {
        call.add(search.group(group));
      }
      return Step.invoke(call).then(this);
    }

    @Override
    public Step resume(Interp interp, Outcome outcome) throws TclException {
      if (outcome.isOk()) {
        String replacement = outcome.value().toString();
        substitution.append(replacement, 0, replacement.length());
        return proceed(interp);
      }
      if (outcome.code() == Outcome.ERROR && outcome instanceof Completion error) {
        error.addContext("(-command substitution computation script)");
      }
      return outcome;
    }
  }
}

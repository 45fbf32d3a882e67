package org.piniontcl.repl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.binding.AnnotatedCommand;
import org.piniontcl.spi.binding.HandleCommand;
import org.piniontcl.spi.command.Ensemble;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.service.Events;
import org.piniontcl.spi.text.Names;

/** The names that may go at the end of a script that is being typed. */
final class Completions {
  private static final long PATIENCE_MILLIS = 1000;
  private static final String BEFORE_A_NAME = " \t\n;[]{}\"$";
  private static final Set<String> TAKE_A_VARIABLE =
      Set.of(
          "set", "unset", "incr", "append", "lappend", "lset", "lpop", "ledit", "parray", "vwait",
          "global");
  private static final Pattern SUBCOMMANDS_THAT_TAKE_A_VARIABLE =
      Pattern.compile("array \\w+|info exists|dict (set|unset|incr|append|lappend|with|update)");

  /** These are no ensembles, and list their subcommands only when given a wrong one. */
  private static final Set<String> LIST_IN_ERRORS =
      Set.of("::after", "::interp", "::package", "::tcl::string::is", "::trace");

  private static final Pattern ALTERNATIVE = Pattern.compile("(?:be|,|or) (\\w+)(?=,| or |$)");

  private final InterpInternals internals;

  /**
   * What replaces the name being typed.
   *
   * @param endsWord whether a space should follow
   * @param help a command's line of help, if it has one
   */
  record Choice(String text, boolean endsWord, @Nullable String help) {
    Choice(String text, boolean endsWord) {
      this(text, endsWord, null);
    }

    static Choice ofCommand(String text, @Nullable Command command) {
      String help = command instanceof AnnotatedCommand method ? method.help() : "";
      return new Choice(text, true, help.isEmpty() ? null : help);
    }
  }

  Completions(Interp interp) {
    this.internals = InterpInternals.of(interp);
  }

  /** Where the name that ends the text starts: after the dollar sign, if it has one. */
  static int nameStart(String text) {
    int start = text.length();
    while (start > 0 && BEFORE_A_NAME.indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    return start;
  }

  /** There are none while another thread keeps the interpreter busy. */
  List<Choice> after(String text) {
    String name = text.substring(nameStart(text));
    CompletableFuture<List<Choice>> choices = new CompletableFuture<>();
    Runnable search = () -> choices.complete(internals.isClosed() ? List.of() : find(text, name));
    Events events = internals.service(Events.class);
    if (!internals.turns().tryRun(search) && events != null) {
      // The other thread may be a service's event loop.
      events.post(
          Value.empty()
              .then(
                  (interp, nothing) -> {
                    search.run();
                    return nothing;
                  }));
    }
    return choices
        .completeOnTimeout(List.of(), PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
        .join()
        .stream()
        .filter(choice -> choice.text().startsWith(name))
        .distinct()
        .sorted(Comparator.comparing(Choice::text))
        .toList();
  }

  private List<Choice> find(String text, String name) {
    String before = text.substring(0, text.length() - name.length());
    if (before.endsWith("$") || before.endsWith("${")) {
      return variables(name, false);
    }
    // The letter makes a word where none is typed yet.
    List<String> words = Outline.of(before + "x").wordsUpTo(before.length());
    if (words.size() <= 1) {
      return words.isEmpty() ? List.of() : commands(name);
    }
    List<String> path = words.subList(0, words.size() - 1);
    String command = String.join(" ", path);
    if (TAKE_A_VARIABLE.contains(command)
        || SUBCOMMANDS_THAT_TAKE_A_VARIABLE.matcher(command).matches()) {
      return variables(name, true);
    }
    Command leader = commandOf(internals.globalNamespace().resolveCommand(path.get(0)));
    for (String word : path.subList(1, path.size())) {
      leader = subcommand(leader, word);
    }
    List<Choice> choices = new ArrayList<>();
    for (String each :
        leader instanceof HandleCommand handle ? handle.subcommandNames() : subcommands(path)) {
      choices.add(Choice.ofCommand(each, subcommand(leader, each)));
    }
    return choices;
  }

  private static @Nullable Command subcommand(@Nullable Command leader, String word) {
    if (leader instanceof Ensemble ensemble) {
      return commandOf(ensemble.commandOf(word));
    }
    return leader instanceof HandleCommand handle ? handle.subcommand(word) : null;
  }

  private static @Nullable Command commandOf(@Nullable CommandEntry entry) {
    return entry == null ? null : entry.command();
  }

  private List<Choice> commands(String name) {
    String qualifier = qualifier(name);
    Namespace namespace = namespace(qualifier);
    List<Choice> choices = children(qualifier);
    if (namespace != null) {
      for (String each : namespace.commandNames()) {
        choices.add(Choice.ofCommand(qualifier + each, commandOf(namespace.command(each))));
      }
    }
    // An ensemble's namespace would only get in the way of its command.
    choices.removeIf(
        choice -> !choice.endsWord() && isCommand(choice.text().replaceFirst("::$", "")));
    return choices;
  }

  private List<Choice> variables(String name, boolean endsWord) {
    int parenthesis = name.indexOf('(');
    if (parenthesis >= 0) {
      String array = name.substring(0, parenthesis);
      return listFrom("::tcl::array::names", array).stream()
          .map(key -> new Choice(array + "(" + key + ")", endsWord))
          .toList();
    }
    String qualifier = qualifier(name);
    Namespace namespace = namespace(qualifier);
    List<Choice> choices = children(qualifier);
    if (namespace != null) {
      for (String each : namespace.variableNames()) {
        choices.add(new Choice(qualifier + each, endsWord));
      }
    }
    return choices;
  }

  private List<Choice> children(String qualifier) {
    List<Choice> choices = new ArrayList<>();
    Namespace namespace = namespace(qualifier);
    for (Namespace child : namespace == null ? List.<Namespace>of() : namespace.children()) {
      choices.add(new Choice(qualifier + child.name() + "::", false));
    }
    return choices;
  }

  private List<String> subcommands(List<String> path) {
    CommandEntry entry = internals.globalNamespace().resolveCommand(path.get(0));
    for (String word : path.subList(1, path.size())) {
      entry = entry != null && entry.command() instanceof Ensemble e ? e.commandOf(word) : null;
    }
    if (entry == null || entry.command() instanceof Procedure) {
      return List.of();
    }
    if (entry.command() instanceof Ensemble ensemble) {
      return ensemble.subcommandNames();
    }
    String name = entry.qualifiedName();
    if (LIST_IN_ERRORS.contains(name)) {
      Matcher alternatives = ALTERNATIVE.matcher(ask(name, "?", "?").value().toString());
      return alternatives.results().map(match -> match.group(1)).toList();
    }
    return listFrom("::oo::InfoObject::methods", name, "-all");
  }

  private List<String> listFrom(String... words) {
    Outcome answer = ask(words);
    try {
      return answer.orThrow().asList().stream().map(Value::toString).toList();
    } catch (TclException noList) {
      return List.of();
    }
  }

  /** Leaves {@code errorInfo} as the user's last error left it. */
  private Outcome ask(String... words) {
    if (!isCommand(words[0])) {
      return Value.empty();
    }
    Outcome[] answer = {Value.empty()};
    internals.run(
        Step.invoke(Arrays.stream(words).map(Value::of).toList())
            .then(
                (interp, outcome) -> {
                  answer[0] = outcome;
                  return Value.empty();
                }));
    return answer[0];
  }

  private boolean isCommand(String name) {
    return internals.globalNamespace().resolveCommand(name) != null;
  }

  private @Nullable Namespace namespace(String qualifier) {
    return qualifier.isEmpty()
        ? internals.globalNamespace()
        : internals.globalNamespace().find(qualifier);
  }

  private static String qualifier(String name) {
    return name.substring(0, name.length() - Names.tail(name).length());
  }
}

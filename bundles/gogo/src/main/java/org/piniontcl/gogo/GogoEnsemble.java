package org.piniontcl.gogo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;

/** The Tcl command {@code gogo}, which the interpreters of shell sessions and of services have. */
final class GogoEnsemble {
  private static final String PUBLISH_USAGE = "?-roles roles? name ?command? ?arg ...?";

  private final ShellInterp interp;
  private final Publications publications;

  GogoEnsemble(ShellInterp interp, Publications publications) {
    this.interp = interp;
    this.publications = publications;
  }

  @TclCommand("gogo eval")
  Value eval(InterpInternals internals, String line) throws TclException {
    return run(internals, new NestedJob(interp.session(), session -> session.execute(line), false));
  }

  @TclCommand("gogo output")
  Value output(InterpInternals internals, String line) throws TclException {
    return run(internals, new NestedJob(interp.session(), session -> session.execute(line), true));
  }

  @TclCommand(value = "gogo call", usage = "command ?arg ...?")
  Value call(InterpInternals internals, String command, Value... arguments) throws TclException {
    List<Object> words = new ArrayList<>();
    for (Value argument : arguments) {
      words.add(argument.toString());
    }
    CommandSession session = interp.session();
    Function function = find(session, command);
    return run(internals, new NestedJob(session, caller -> function.execute(caller, words), false));
  }

  @TclCommand(value = "gogo publish", usage = PUBLISH_USAGE)
  String publish(InterpInternals internals, String name, Value... prefix) throws TclException {
    if (!name.equals("-roles")) {
      return add(internals, List.of(), name, prefix);
    } else if (prefix.length < 2) {
      throw new TclException(
          "wrong # args: should be \"gogo publish " + PUBLISH_USAGE + "\"", "TCL", "WRONGARGS");
    }
    List<String> roles = prefix[0].asList().stream().map(Value::toString).toList();
    if (roles.isEmpty()) {
      throw new TclException("-roles needs at least one role", "GOGO", "ROLES");
    }
    return add(
        internals, roles, prefix[1].toString(), Arrays.copyOfRange(prefix, 2, prefix.length));
  }

  private String add(InterpInternals internals, List<String> roles, String name, Value[] prefix)
      throws TclException {
    String scoped = Publications.scoped(name);
    String command = prefix.length > 0 ? prefix[0].toString() : name.replaceFirst(".*:", "");
    CommandToken token = internals.findCommand(command).orElseThrow(() -> invalid(command));
    List<Value> words = new ArrayList<>(List.of(Value.of(token.qualifiedName())));
    words.addAll(List.of(prefix).subList(Math.min(1, prefix.length), prefix.length));
    publications.add(scoped, words, roles);
    return scoped;
  }

  @TclCommand("gogo unpublish")
  void unpublish(String name) throws TclException {
    publications.remove(Publications.scoped(name));
  }

  @TclCommand("gogo published")
  Value published() {
    return Value.list(publications.names().stream().map(Value::of).toList());
  }

  private Value run(InterpInternals internals, NestedJob job) throws TclException {
    try {
      return interp.lend(job::run);
    } finally {
      // If the wait was interrupted, that is the error to give, and catch must not stop it.
      internals.safePoint();
    }
  }

  private static Function find(CommandSession session, String name) throws TclException {
    Object found = session.get(name);
    if (!(found instanceof Function) && !name.contains(":")) {
      found = session.get("*:" + name);
    }
    if (found instanceof Function function) {
      return function;
    }
    throw new TclException("Command not found: " + name, "GOGO", "LOOKUP", name);
  }

  private static TclException invalid(String name) {
    return new TclException(
        "invalid command name \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
  }
}

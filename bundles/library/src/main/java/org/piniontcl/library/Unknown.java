package org.piniontcl.library;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Variable;

/** {@code unknown}. */
final class Unknown implements Command {
  private final InterpInternals internals;
  private final Library library;
  private final Set<String> loading = new HashSet<>();

  Unknown(InterpInternals internals, Library library) {
    this.internals = internals;
    this.library = library;
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    Words call = words.size() > 1 ? WordArray.copyOf(words.from(1)) : WordArray.wrap(Value.empty());
    String name = call.get(0).toString();
    CommandEntry autoLoad = internals.globalNamespace().command("auto_load");
    if (autoLoad == null || global("auto_noload").exists()) {
      return giveUp(call);
    }
    if (!loading.add(name)) {
      throw new TclException(
          "self-referential recursion in \"unknown\" for command \"" + name + "\"");
    }
    Words request =
        WordArray.wrap(Value.of("auto_load"), call.get(0), Value.of(internals.currentNamespace()));
    return internals.control().invoke(autoLoad, request).then((in, loaded) -> retry(call, loaded));
  }

  private Step retry(Words call, Outcome loaded) throws TclException {
    String name = call.get(0).toString();
    loading.remove(name);
    if (loaded instanceof Completion failure && !failure.isOk()) {
      throw failure.toException().addContext("(autoloading \"" + name + "\")");
    }
    CommandEntry command = internals.namespace().resolveCommand(name);
    return loaded.value().asBoolean() && command != null
        ? internals.control().forward(command, call)
        : giveUp(call);
  }

  private Step giveUp(Words call) throws TclException {
    if (isAtPrompt()) {
      List<Value> words = new ArrayList<>(call);
      words.add(0, Value.of("unknown"));
      return library
          .deferred("interactive", "::tcl::library::Interpret")
          .invoke(internals, WordArray.copyOf(words));
    }
    String name = call.get(0).toString();
    throw new TclException(
        "invalid command name \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
  }

  private boolean isAtPrompt() throws TclException {
    if (internals.frame().level() > 0
        || !internals.introspection().scriptFile().toString().isEmpty()) {
      return false;
    }
    Value interactive = global("tcl_interactive").find();
    return interactive != null && interactive.asBoolean();
  }

  private Variable global(String name) {
    return internals.globalNamespace().variable(name);
  }
}

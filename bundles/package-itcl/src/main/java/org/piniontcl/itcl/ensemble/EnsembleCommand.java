package org.piniontcl.itcl.ensemble;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.itcl.model.ArgumentList;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.itcl.model.Stub;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.text.Names;

/** {@code itcl::ensemble}, and the {@code part} and {@code ensemble} of its definitions. */
public final class EnsembleCommand {
  private static final String USAGE = "name ?command arg arg...?";

  private final ClassSystem system;
  private final InterpInternals internals;

  /** The context of the frame in which a definition runs. Its parts will run in {@code home}. */
  private record Definition(PartEnsemble ensemble, Namespace home) implements CallContext {
    @Override
    public String describeError(int line) {
      return "(\"ensemble\" body line " + line + ")";
    }
  }

  /** The context of the frame in which a part runs. */
  private record PartCall(String name) implements CallContext {
    @Override
    public String describeError(int line) {
      return "(itcl ensemble part \"" + name + "\" line " + line + ")";
    }
  }

  public EnsembleCommand(ClassSystem system) {
    this.system = system;
    this.internals = system.internals;
  }

  public void install() throws TclException {
    system.command(ItclNamespaces.HOME + "::ensemble", this::ensemble);
    system.command(ItclNamespaces.ENSEMBLE_PARSER + "::ensemble", this::nestedEnsemble);
    system.command(ItclNamespaces.ENSEMBLE_PARSER + "::part", this::part);
  }

  private Step ensemble(Interp interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, USAGE);
    }
    List<Value> path = words.get(1).asList();
    String name = path.isEmpty() ? "" : path.get(0).toString();
    if (Names.tail(name).isEmpty()) {
      throw new TclException("invalid ensemble name \"" + words.get(1) + "\"");
    }
    CommandEntry command = existing(name);
    if (command == null) {
      command = system.command(name, new PartEnsemble(Names.tail(name)));
    }
    if (!(command.command() instanceof PartEnsemble outermost)) {
      throw new TclException("command \"" + name + "\" is not an ensemble");
    }
    PartEnsemble ensemble = outermost;
    for (Value part : path.subList(1, path.size())) {
      ensemble = ensemble.nested(part.toString());
    }
    return define(new Definition(ensemble, internals.namespace()), words);
  }

  /** A simple name means a command of the current namespace, even if there is a global one. */
  private @Nullable CommandEntry existing(String name) {
    Namespace current = internals.namespace();
    CommandEntry command =
        Names.isQualified(name) ? current.resolveCommand(name) : current.command(name);
    return command == null || command.command() instanceof Stub ? null : command;
  }

  private Step nestedEnsemble(Interp interp, Words words) throws TclException {
    Definition outer = definition(words);
    if (words.size() < 2) {
      throw words.wrongArgs(1, USAGE);
    }
    return define(
        new Definition(outer.ensemble.nested(words.get(1).toString()), outer.home), words);
  }

  /** Runs the script, or the one command, that follows the ensemble's name. */
  private Step define(Definition definition, Words words) throws TclException {
    if (words.size() == 2) {
      return Value.empty();
    }
    Step body =
        words.size() == 3 ? Step.eval(words.get(2), EvalFlag.DIRECT) : Step.invoke(words.from(2));
    return internals
        .control()
        .inNamespace(system.namespace(ItclNamespaces.ENSEMBLE_PARSER), words, definition, body)
        .then(
            (in, outcome) -> outcome.isOk() ? Value.empty() : outcome.within("\"ensemble\" body"));
  }

  private Step part(Interp interp, Words words) throws TclException {
    Definition definition = definition(words);
    if (words.size() != 4) {
      throw words.wrongArgs(1, "name args body");
    }
    String name = words.get(1).toString();
    String usage = ArgumentList.parse(internals, name, words.get(2)).usage();
    Procedure procedure = internals.newProcedure(words.get(2), words.get(3));
    PartCall context = new PartCall(name);
    Namespace home = definition.home;
    definition.ensemble.add(
        name,
        usage,
        (call, skip) -> {
          Namespace namespace = home.isDeleted() ? internals.globalNamespace() : home;
          return procedure.call(call, skip, namespace, context, internals.frame());
        });
    return Value.empty();
  }

  private Definition definition(Words words) throws TclException {
    if (internals.frame().context() instanceof Definition definition) {
      return definition;
    }
    throw new TclException("\"" + words.get(0) + "\" may only be used in an ensemble definition");
  }
}

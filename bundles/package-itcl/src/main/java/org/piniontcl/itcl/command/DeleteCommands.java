package org.piniontcl.itcl.command;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.itcl.ensemble.PartEnsemble;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.Destruction;
import org.piniontcl.itcl.model.ItclClass;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.itcl.model.ItclObject;
import org.piniontcl.itcl.model.Sequence;
import org.piniontcl.itcl.model.UnsetAction;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Variable;

/** {@code itcl::delete}, and {@code itcl::local}, which has an object deleted later. */
public final class DeleteCommands {
  private static final String NAMES = "name ?name...?";

  private final ClassSystem system;
  private final InterpInternals internals;

  public DeleteCommands(ClassSystem system) {
    this.system = system;
    this.internals = system.internals;
  }

  public void install() throws TclException {
    system.command(
        ItclNamespaces.HOME + "::delete",
        new PartEnsemble("delete")
            .add("class", NAMES, this::deleteClasses)
            .add("ensemble", NAMES, this::deleteEnsembles)
            .add("namespace", NAMES, this::deleteNamespaces)
            .add("object", NAMES, this::deleteObjects));
    system.command(ItclNamespaces.HOME + "::local", this::local);
  }

  /** All are found first, since deleting one deletes those that are derived from it. */
  private Step deleteClasses(Words words, int skip) throws TclException {
    List<ItclClass> classes = new ArrayList<>();
    for (Value name : words.from(skip)) {
      classes.add(system.loadClass(name.toString(), internals.namespace()));
    }
    return Sequence.each(classes, Destruction::ofClass);
  }

  private Step deleteObjects(Words words, int skip) throws TclException {
    return Sequence.each(
        words.from(skip),
        name -> {
          ItclObject object = ScopedCommand.findObject(system, name);
          if (object == null) {
            throw new TclException("object \"" + name + "\" not found");
          }
          return Destruction.ofObject(object);
        });
  }

  private Step deleteEnsembles(Words words, int skip) throws TclException {
    for (Value name : words.from(skip)) {
      CommandEntry command = internals.namespace().resolveCommand(name.toString());
      if (command == null || !(command.command() instanceof PartEnsemble)) {
        throw new TclException("no such ensemble \"" + name + "\"");
      }
      command.origin().delete();
    }
    return Value.empty();
  }

  private Step deleteNamespaces(Words words, int skip) throws TclException {
    List<Namespace> namespaces = new ArrayList<>();
    for (Value name : words.from(skip)) {
      namespaces.add(ScopedCommand.namespace(internals, name));
    }
    namespaces.forEach(Namespace::delete);
    return Value.empty();
  }

  private Step local(Interp interp, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "class name ?arg ...?");
    }
    return Sequence.after(
        Step.invoke(words.from(1)),
        name -> {
          ItclObject object = system.findObject(name.toString(), internals.namespace());
          if (object != null) {
            // With its qualifiers the name would be no local's.
            tie(object, internals.variable("itcl-local-" + name.toString().replace("::", ":")));
          }
          return name;
        });
  }

  /** Has the object deleted when the variable goes. */
  private void tie(ItclObject object, Variable variable) throws TclException {
    UnsetAction deletion = new UnsetAction(object::delete);
    variable.set(object.name());
    variable.addTrace(deletion);
    object.namespace.onDelete(() -> variable.removeTrace(deletion));
  }
}

package org.piniontcl.commands.oo.builtin;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Default;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.commands.oo.model.CallChain;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.Invocation;
import org.piniontcl.commands.oo.model.Method;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Elements;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.scope.Variable;

/** {@code oo::copy}, and the {@code <cloned>} method that finishes its work. */
public final class Copying {
  private final ObjectSystem system;

  public Copying(ObjectSystem system) {
    this.system = system;
  }

  @TclCommand("copy")
  Step copy(Value sourceName, @Default("") String targetName, @Default("") String targetNamespace)
      throws TclException {
    TclObject source = system.object(sourceName);
    if (source == system.classClass.object) {
      throw Errors.of("CLONING_CLASS", "may not clone the class of classes");
    }
    if (!targetNamespace.isEmpty() && system.internals.namespace().find(targetNamespace) != null) {
      throw new TclException(targetNamespace + " refers to an existing namespace");
    }
    TclObject copy = system.allocate(source.type(), orNull(targetName), orNull(targetNamespace));
    copyDefinitions(source, copy);
    CallChain chain = copy.dispatcher().find(Method.CLONED, false, false, null);
    Words words = WordArray.wrap(copy.name(), Value.of(Method.CLONED), source.name());
    return new Invocation(copy, chain, 0, words, 2)
        .then(
            (interp, outcome) -> {
              if (outcome.isOk()) {
                return copy.name();
              }
              copy.delete();
              return Errors.withContext(outcome, "(while performing post-copy callback)");
            });
  }

  private static @Nullable String orNull(String name) {
    return name.isEmpty() ? null : name;
  }

  private void copyDefinitions(TclObject source, TclObject copy) {
    Definitions own = source.definitionsIfAny();
    if (own != null) {
      copy.definitions().copyFrom(own);
    }
    TclClass sourceClass = source.asClass();
    if (sourceClass != null) {
      TclClass copyClass = copy.asClass();
      (copyClass != null ? copyClass : system.promote(copy)).copyFrom(sourceClass);
    }
  }

  /** Copies the procedures and variables of the original's namespace. */
  static Step cloned(Invocation call) throws TclException {
    call.expect(1, 1, "originObject");
    Namespace from = call.object.system.object(call.argument(0)).namespace;
    Namespace to = call.object.namespace;
    for (String name : from.commandNames()) {
      CommandEntry entry = from.command(name);
      if (entry != null && entry.command() instanceof Procedure procedure) {
        Value parameters = new MethodBody.Script(procedure).parameters();
        to.createCommand(name, call.internals().newProcedure(parameters, procedure.body()));
      }
    }
    for (String name : from.variableNames()) {
      copyVariable(from.variable(name), to.variable(name));
    }
    return Value.empty();
  }

  private static void copyVariable(Variable from, Variable to) throws TclException {
    Elements elements = from.array();
    if (elements != null) {
      to.makeArray("set").setDefaultValue(elements.defaultValue());
      for (String key : elements.keys()) {
        to.element(key).set(from.element(key).get());
      }
    } else if (from.isConstant()) {
      to.defineConstant(from.get());
    } else if (from.exists()) {
      to.set(from.get());
    }
  }
}

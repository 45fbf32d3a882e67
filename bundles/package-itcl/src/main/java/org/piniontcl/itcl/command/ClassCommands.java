package org.piniontcl.itcl.command;

import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.itcl.model.ClassDefinition;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclClass;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.itcl.model.MemberFunction;
import org.piniontcl.itcl.model.MemberVariable;
import org.piniontcl.itcl.model.Protection;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/** {@code itcl::class}, {@code itcl::body} and {@code itcl::configbody}. */
public final class ClassCommands {
  private final ClassSystem system;
  private final InterpInternals internals;

  public ClassCommands(ClassSystem system) {
    this.system = system;
    this.internals = system.internals;
  }

  public void install() throws TclException {
    system.command(ItclNamespaces.HOME + "::class", this::defineClass);
    system.command(ItclNamespaces.HOME + "::body", this::body);
    system.command(ItclNamespaces.HOME + "::configbody", this::configBody);
  }

  private Step defineClass(Interp interp, Words words) throws TclException {
    if (words.size() != 3) {
      throw words.wrongArgs(1, "name { definition }");
    }
    Namespace parser = system.namespace(ItclNamespaces.PARSER);
    ItclClass type = system.createClass(words.get(1).toString());
    // Not compiled: bytecode finds a variable once, and each "common" changes what a name means.
    Step definition = Step.eval(words.get(2), EvalFlag.DIRECT);
    return internals
        .control()
        .inNamespace(parser, words, new ClassDefinition(type), definition)
        .then((in, outcome) -> finish(type, words.get(1), outcome));
  }

  private static Step finish(ItclClass type, Value name, Outcome outcome) throws TclException {
    if (!outcome.isOk()) {
      type.delete();
      return outcome.within("class \"" + name + "\" body");
    }
    if (!type.isAlive()) {
      throw new TclException("class \"" + name + "\" was deleted during its definition");
    }
    type.complete();
    return Value.empty();
  }

  private Step body(Interp interp, Words words) throws TclException {
    if (words.size() != 4) {
      throw words.wrongArgs(1, "class::func arglist body");
    }
    ItclClass type = owner(words.get(1));
    String name = Names.tail(words.get(1).toString());
    MemberFunction function = type.ownFunction(name);
    if (function == null) {
      throw undefined("function", name, type);
    }
    function.implement(words.get(2), words.get(3));
    return Value.empty();
  }

  private Step configBody(Interp interp, Words words) throws TclException {
    if (words.size() != 3) {
      throw words.wrongArgs(1, "class::option body");
    }
    ItclClass type = owner(words.get(1));
    String name = Names.tail(words.get(1).toString());
    MemberVariable variable = type.ownVariable(name);
    if (variable == null) {
      throw undefined("option", name, type);
    }
    if (variable.protection != Protection.PUBLIC) {
      throw new TclException(
          "option \"" + variable.qualifiedName() + "\" is not a public configuration option");
    }
    variable.setConfig(words.get(2));
    return Value.empty();
  }

  private ItclClass owner(Value member) throws TclException {
    String name = Names.holder(member.toString());
    if (name.isEmpty() || name.equals("::")) {
      throw new TclException("missing class specifier for body declaration \"" + member + "\"");
    }
    return system.loadClass(name, internals.namespace());
  }

  private static TclException undefined(String what, String name, ItclClass type) {
    return new TclException(
        what + " \"" + name + "\" is not defined in class \"" + type.name() + "\"");
  }
}

package org.piniontcl.itcl.command;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.itcl.model.ClassDefinition;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.itcl.model.MemberFunction;
import org.piniontcl.itcl.model.MemberVariable;
import org.piniontcl.itcl.model.Protection;
import org.piniontcl.spi.text.Names;

/** The commands of a class definition. */
public final class DefinitionCommands {
  private final ClassSystem system;

  @FunctionalInterface
  private interface Declaration {
    Step declare(ClassDefinition definition, Words words) throws TclException;
  }

  public DefinitionCommands(ClassSystem system) {
    this.system = system;
  }

  public void install() throws TclException {
    add("inherit", Inheritance::declare);
    add("constructor", DefinitionCommands::constructor);
    add("destructor", DefinitionCommands::destructor);
    add("method", (definition, words) -> function(definition, words, MemberFunction.Kind.METHOD));
    add("proc", (definition, words) -> function(definition, words, MemberFunction.Kind.PROC));
    add("variable", DefinitionCommands::variable);
    add("common", DefinitionCommands::common);
    for (Protection protection : Protection.values()) {
      add(protection.toString(), (definition, words) -> protect(definition, words, protection));
    }
  }

  private void add(String name, Declaration declaration) throws TclException {
    system.command(
        ItclNamespaces.PARSER + "::" + name,
        (interp, words) -> {
          if (system.internals.frame().context() instanceof ClassDefinition definition
              && definition.type.isAlive()) {
            return declaration.declare(definition, words);
          }
          throw new TclException("\"" + name + "\" may only be used in a class definition");
        });
  }

  private static Step protect(ClassDefinition definition, Words words, Protection protection)
      throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "command ?arg arg...?");
    }
    Protection outer = definition.protection;
    definition.protection = protection;
    Step body =
        words.size() == 2 ? Step.eval(words.get(1), EvalFlag.DIRECT) : Step.invoke(words.from(1));
    return body.then(
        (interp, outcome) -> {
          definition.protection = outer;
          return outcome.within(protection + " body");
        });
  }

  private static Step constructor(ClassDefinition definition, Words words) throws TclException {
    if (words.size() < 3 || words.size() > 4) {
      throw words.wrongArgs(1, "args ?init? body");
    }
    MemberFunction constructor =
        declare(definition, MemberFunction.CONSTRUCTOR, MemberFunction.Kind.METHOD, words.get(1));
    if (words.size() == 4) {
      constructor.setInitializer(words.get(2));
    }
    constructor.implement(words.get(1), words.get(words.size() - 1));
    return Value.empty();
  }

  private static Step destructor(ClassDefinition definition, Words words) throws TclException {
    if (words.size() != 2) {
      throw words.wrongArgs(1, "body");
    }
    declare(definition, MemberFunction.DESTRUCTOR, MemberFunction.Kind.METHOD, Value.empty())
        .implement(Value.empty(), words.get(1));
    return Value.empty();
  }

  private static Step function(ClassDefinition definition, Words words, MemberFunction.Kind kind)
      throws TclException {
    if (words.size() < 2 || words.size() > 4) {
      throw words.wrongArgs(1, "name ?args? ?body?");
    }
    String name = simpleName(words.get(1), kind == MemberFunction.Kind.PROC ? "proc" : "method");
    MemberFunction function =
        declare(definition, name, kind, words.size() > 2 ? words.get(2) : null);
    if (words.size() == 4) {
      function.implement(words.get(2), words.get(3));
    }
    return Value.empty();
  }

  /** It is the name that makes a constructor or a destructor, however it is declared. */
  private static MemberFunction declare(
      ClassDefinition definition, String name, MemberFunction.Kind kind, @Nullable Value parameters)
      throws TclException {
    MemberFunction.Kind role =
        switch (name) {
          case MemberFunction.CONSTRUCTOR -> MemberFunction.Kind.CONSTRUCTOR;
          case MemberFunction.DESTRUCTOR -> MemberFunction.Kind.DESTRUCTOR;
          default -> kind;
        };
    return definition.type.addFunction(
        name, definition.protectionOr(Protection.PUBLIC), role, parameters);
  }

  private static Step variable(ClassDefinition definition, Words words) throws TclException {
    boolean isPublic = definition.protection == Protection.PUBLIC;
    if (words.size() < 2 || words.size() > (isPublic ? 4 : 3)) {
      throw words.wrongArgs(1, isPublic ? "name ?init? ?config?" : "name ?init?");
    }
    MemberVariable variable = addVariable(definition, words, false);
    if (words.size() == 4) {
      variable.setConfig(words.get(3));
    }
    return Value.empty();
  }

  private static Step common(ClassDefinition definition, Words words) throws TclException {
    if (words.size() < 2 || words.size() > 3) {
      throw words.wrongArgs(1, "varname ?init?");
    }
    addVariable(definition, words, true);
    return Value.empty();
  }

  private static MemberVariable addVariable(
      ClassDefinition definition, Words words, boolean isCommon) throws TclException {
    String name = simpleName(words.get(1), "variable");
    if (Names.openParenthesis(name) >= 0) {
      throw new TclException("bad variable name \"" + name + "\"");
    }
    return definition.type.addVariable(
        name,
        definition.protectionOr(Protection.PROTECTED),
        isCommon,
        words.size() > 2 ? words.get(2) : null);
  }

  private static String simpleName(Value word, String what) throws TclException {
    String name = word.toString();
    if (Names.isQualified(name)) {
      throw new TclException("bad " + what + " name \"" + name + "\"");
    }
    return name;
  }
}

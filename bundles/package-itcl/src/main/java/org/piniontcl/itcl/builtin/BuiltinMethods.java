package org.piniontcl.itcl.builtin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.itcl.model.BuiltinMethod;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclClass;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.itcl.model.ItclObject;
import org.piniontcl.itcl.model.MemberCall;
import org.piniontcl.itcl.model.MemberFunction;
import org.piniontcl.itcl.model.MemberVariable;
import org.piniontcl.itcl.model.Protection;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Variable;

/** {@code cget}, {@code configure} and {@code isa}. */
public final class BuiltinMethods {
  /** What stands for a value, a list of arguments or a body that there is none of. */
  static final Value UNDEFINED = Value.of("<undefined>");

  private static final String CONFIGURE_USAGE = "?-option? ?value -option value...?";

  private final ClassSystem system;

  public BuiltinMethods(ClassSystem system) {
    this.system = system;
  }

  public void install() throws TclException {
    add("cget", "-option", (object, context, words, skip) -> cget(object, words, skip));
    add(
        "configure",
        CONFIGURE_USAGE,
        (object, context, words, skip) -> configure(object, words, skip));
    add("isa", "className", this::isa);
  }

  @FunctionalInterface
  private interface Implementation {
    Step run(ItclObject object, Namespace context, Words words, int skip) throws TclException;
  }

  /** Each is also a command, by which a method that overrides it can reach it. */
  private void add(String name, String usage, Implementation code) throws TclException {
    system.addBuiltinMethod(
        new BuiltinMethod(
            name,
            usage,
            call ->
                code.run(
                    ItclObject.required(call.object),
                    call.function.owner.namespace,
                    call.words,
                    call.skip)));
    system.command(
        ItclNamespaces.BUILTIN + "::" + name,
        (interp, words) -> {
          Frame frame = system.internals.frame();
          ItclObject object = ItclObject.required(MemberCall.objectOf(frame));
          return code.run(object, frame.namespace(), words, 1);
        });
  }

  private Step isa(ItclObject object, Namespace context, Words words, int skip)
      throws TclException {
    if (words.size() != skip + 1) {
      throw words.wrongArgs(skip, "className");
    }
    String name = words.get(skip).toString();
    ItclClass type = system.findClass(name, system.internals.namespace());
    if (type == null) {
      type = system.findClass(name, object.type.namespace);
    }
    return Value.of(object.type.isA(type != null ? type : system.loadClass(name, context)));
  }

  private static Step cget(ItclObject object, Words words, int skip) throws TclException {
    if (words.size() != skip + 1) {
      throw words.wrongArgs(skip, "-option");
    }
    return valueOf(option(object, words.get(skip)), object);
  }

  private static Step configure(ItclObject object, Words words, int skip) throws TclException {
    int count = words.size() - skip;
    if (count == 0) {
      return describeAll(object);
    }
    if (count == 1) {
      if (!words.get(skip).toString().startsWith("-")) {
        throw new TclException(
            "improper usage: should be \"object configure " + CONFIGURE_USAGE + "\"");
      }
      return describe(option(object, words.get(skip)), object);
    }
    if (count % 2 != 0) {
      throw new TclException("need option value pair");
    }
    return assignFrom(object, words, skip);
  }

  /** Assigns the options from the word at {@code first} on. Only their code needs a step. */
  private static Step assignFrom(ItclObject object, Words words, int first) throws TclException {
    for (int i = first; i < words.size(); i += 2) {
      MemberVariable option = option(object, words.get(i));
      Variable variable = option.in(object);
      Value old = variable.peek();
      variable.set(words.get(i + 1));
      MemberFunction config = option.config();
      if (config != null) {
        int next = i + 2;
        return config
            .call(object, words, words.size())
            .then(
                (interp, outcome) ->
                    outcome.isOk()
                        ? assignFrom(object, words, next)
                        : restore(variable, old, outcome));
      }
    }
    return Value.empty();
  }

  private static Outcome restore(Variable variable, @Nullable Value old, Outcome failure)
      throws TclException {
    if (old == null) {
      variable.unset(false);
    } else {
      variable.set(old);
    }
    return failure;
  }

  private static MemberVariable option(ItclObject object, Value word) throws TclException {
    String name = word.toString();
    MemberVariable variable =
        name.startsWith("-") ? object.type.scope().variable(name.substring(1)) : null;
    if (variable == null || variable.protection != Protection.PUBLIC) {
      throw new TclException("unknown option \"" + name + "\"");
    }
    return variable;
  }

  private static Value describeAll(ItclObject object) throws TclException {
    List<Value> descriptions = new ArrayList<>();
    for (ItclClass type : object.type.heritage()) {
      for (MemberVariable variable : type.variables()) {
        if (variable.protection == Protection.PUBLIC) {
          descriptions.add(describe(variable, object));
        }
      }
    }
    return Value.list(descriptions);
  }

  /** The option's shortest name that no other variable has taken, its default and its value. */
  private static Value describe(MemberVariable option, ItclObject object) throws TclException {
    String name =
        option.spellings().stream()
            .filter(spelling -> object.type.scope().variable(spelling) == option)
            .findFirst()
            .orElseThrow();
    return Value.list(
        Value.of("-" + name), orUndefined(option.initialValue), valueOf(option, object));
  }

  static Value valueOf(MemberVariable variable, @Nullable ItclObject object) throws TclException {
    return orUndefined(variable.in(object).find());
  }

  static Value orUndefined(@Nullable Value value) {
    return value == null ? UNDEFINED : value;
  }
}

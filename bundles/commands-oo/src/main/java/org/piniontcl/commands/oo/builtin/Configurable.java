package org.piniontcl.commands.oo.builtin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.model.Invocation;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.OoNamespaces;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.commands.oo.model.Visibility;
import org.piniontcl.spi.text.Options;

/** {@code oo::configurable}, and the {@code configure} method that it gives to its classes. */
final class Configurable {
  private Configurable() {}

  static void install(TclClass metaclass, TclClass support) {
    support.definitions.defineBuiltin("configure", Visibility.PUBLIC, Configurable::configure);
    support.classDefinitionNamespace = OoNamespaces.CONFIGURABLE_CLASS;
    support.instanceDefinitionNamespace = OoNamespaces.CONFIGURABLE_OBJECT;
    metaclass.classDefinitionNamespace = OoNamespaces.CONFIGURABLE_CLASS;
    metaclass.setConstructor(
        MethodBody.Builtin.named(
            "constructor",
            call -> {
              ClassMethods.receiver(call).definitions.addMixin(support);
              return call.passOn();
            }));
  }

  /** The name of the method that reads or writes a property, given with its leading dash. */
  static String accessor(String property, boolean writing) {
    return (writing ? "<WriteProp" : "<ReadProp") + property + ">";
  }

  private static Step configure(Invocation call) throws TclException {
    TclObject object = call.object;
    if (call.argumentCount() == 0) {
      return readAll(object);
    }
    if (call.argumentCount() == 1) {
      return access(object, choose(object, call.argument(0), false), List.of());
    }
    if (call.argumentCount() % 2 != 0) {
      throw call.words.wrongArgs(call.skip, "?-option value ...?");
    }
    List<List<Value>> pairs = new ArrayList<>();
    for (int i = 0; i < call.argumentCount(); i += 2) {
      pairs.add(List.of(call.argument(i), call.argument(i + 1)));
    }
    return Continuation.afterEach(
        pairs,
        pair -> access(object, choose(object, pair.get(0), true), pair.subList(1, 2)),
        results -> Value.empty());
  }

  private static Step readAll(TclObject object) throws TclException {
    List<String> names = new ArrayList<>(object.dispatcher().properties(false));
    return Continuation.afterEach(
        names,
        name -> access(object, name, List.of()),
        values -> {
          Map<String, Value> all = new LinkedHashMap<>();
          for (int i = 0; i < names.size(); i++) {
            all.put(names.get(i), values.get(i));
          }
          return Value.dict(all);
        });
  }

  /** Reads a property, or writes it if there is an argument. */
  private static Step access(TclObject object, String property, List<Value> arguments)
      throws TclException {
    boolean writing = !arguments.isEmpty();
    return object
        .call(accessor(property, writing), arguments)
        .then(
            (interp, outcome) -> {
              if (outcome.code() != Outcome.BREAK && outcome.code() != Outcome.CONTINUE) {
                return outcome;
              }
              String role = writing ? "setter" : "getter";
              String action = outcome.code() == Outcome.BREAK ? "break" : "continue";
              throw new TclException("property " + role + " for " + property + " did a " + action);
            });
  }

  private static String choose(TclObject object, Value name, boolean writing) throws TclException {
    try {
      return chooseAmong(object.dispatcher().properties(writing), name);
    } catch (TclException missing) {
      String other;
      try {
        other = chooseAmong(object.dispatcher().properties(!writing), name);
      } catch (TclException alsoMissing) {
        throw missing;
      }
      String message = "property \"" + other + "\" is " + (writing ? "read" : "write") + " only";
      throw new TclException(Value.of(message), missing.errorCode());
    }
  }

  private static String chooseAmong(Set<String> properties, Value name) throws TclException {
    return Options.choose(name, "property", properties.toArray(new String[0]));
  }
}

package org.piniontcl.itcl.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.itcl.ensemble.PartEnsemble;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclClass;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.itcl.model.ItclObject;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Names;

/** {@code itcl::find} and {@code itcl::is}. */
public final class QueryCommands {
  private static final String FIND_OBJECTS = "?-class className? ?-isa className? ?pattern?";

  private final ClassSystem system;
  private final InterpInternals internals;

  public QueryCommands(ClassSystem system) {
    this.system = system;
    this.internals = system.internals;
  }

  public void install() throws TclException {
    system.command(
        ItclNamespaces.HOME + "::find",
        new PartEnsemble("find")
            .add("classes", "?pattern?", this::findClasses)
            .add("objects", FIND_OBJECTS, this::findObjects));
    system.command(
        ItclNamespaces.HOME + "::is",
        new PartEnsemble("is")
            .add("class", "name", this::isClass)
            .add("object", "?-class classname? name", this::isObject));
  }

  private Step findClasses(Words words, int skip) throws TclException {
    if (words.size() > skip + 1) {
      throw words.wrongArgs(skip, "?pattern?");
    }
    return report(
        system.classes().stream().map(ItclClass::commandName).toList(),
        words.size() > skip ? words.get(skip).toString() : "*");
  }

  private Step findObjects(Words words, int skip) throws TclException {
    List<ItclClass> classes = system.classes();
    String pattern = null;
    int next = skip;
    while (next < words.size()) {
      String word = words.get(next++).toString();
      if (next < words.size() && (word.equals("-class") || word.equals("-isa"))) {
        ItclClass wanted = loadClass(words.get(next++));
        Predicate<ItclClass> fits = word.equals("-isa") ? type -> type.isA(wanted) : wanted::equals;
        classes = classes.stream().filter(fits).toList();
      } else if (pattern == null) {
        pattern = word;
      } else {
        throw words.wrongArgs(skip, FIND_OBJECTS);
      }
    }
    return report(
        classes.stream().flatMap(type -> type.objects().stream()).map(ItclObject::name).toList(),
        pattern == null ? "*" : pattern);
  }

  /** Those of the current namespace come first, with simple names unless the pattern has none. */
  private Value report(List<Value> fullNames, String pattern) {
    String current = internals.namespace().qualifiedName();
    List<Value> here = new ArrayList<>();
    List<Value> elsewhere = new ArrayList<>();
    for (Value fullName : fullNames) {
      String name = fullName.toString();
      boolean isHere = Names.holder(name).equals(current);
      String shown = isHere && !Names.isQualified(pattern) ? Names.tail(name) : name;
      if (Glob.matches(pattern, shown)) {
        (isHere ? here : elsewhere).add(Value.of(shown));
      }
    }
    here.addAll(elsewhere);
    return Value.list(here);
  }

  private Step isClass(Words words, int skip) throws TclException {
    if (words.size() != skip + 1) {
      throw words.wrongArgs(skip, "commandname");
    }
    ScopedCommand command = ScopedCommand.parse(internals, words.get(skip));
    return Value.of(system.findClass(command.name(), command.namespace()) != null);
  }

  private Step isObject(Words words, int skip) throws TclException {
    boolean hasClass = words.size() == skip + 3 && words.get(skip).toString().equals("-class");
    if (!hasClass && words.size() != skip + 1) {
      throw words.wrongArgs(skip, "?-class classname? commandname");
    }
    ItclClass wanted = hasClass ? loadClass(words.get(skip + 1)) : null;
    ItclObject object = ScopedCommand.findObject(system, words.get(words.size() - 1));
    return Value.of(object != null && (wanted == null || object.type.isA(wanted)));
  }

  private ItclClass loadClass(Value name) throws TclException {
    return system.loadClass(name.toString(), internals.namespace());
  }
}

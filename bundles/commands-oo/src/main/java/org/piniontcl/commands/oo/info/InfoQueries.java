package org.piniontcl.commands.oo.info;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.Lists;
import org.piniontcl.commands.oo.model.Method;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.MethodResolver;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.commands.oo.model.Visibility;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.HashOrder;
import org.piniontcl.spi.text.Options;

/** The answers that {@code info object} and {@code info class} have in common. */
final class InfoQueries {
  private InfoQueries() {}

  static Value definition(Definitions definitions, String name) throws TclException {
    if (body(definitions, name) instanceof MethodBody.Script script) {
      return script.definition();
    }
    throw Errors.lookup("METHOD", name, "definition not available for this kind of method");
  }

  static Value forward(Definitions definitions, String name) throws TclException {
    if (body(definitions, name) instanceof MethodBody.Forward forward) {
      return Value.list(forward.prefix());
    }
    throw Errors.lookup(
        "METHOD", name, "prefix argument list not available for this kind of method");
  }

  static MethodBody body(Definitions definitions, String name) throws TclException {
    Method method = definitions.method(name);
    if (method == null) {
      throw Errors.lookup("METHOD", name, "unknown method \"" + name + "\"");
    }
    return method.implementation();
  }

  static Value methods(Definitions definitions, MethodResolver dispatcher, Value[] options)
      throws TclException {
    boolean all = false;
    boolean exportedOnly = true;
    Visibility scope = null;
    Iterator<Value> words = List.of(options).iterator();
    while (words.hasNext()) {
      switch (Options.choose(
          words.next(), "option", "-all", "-localprivate", "-private", "-scope")) {
        case "-all" -> all = true;
        case "-private" -> exportedOnly = false;
        case "-localprivate" -> scope = Visibility.PRIVATE;
        default -> scope = scope(words);
      }
    }
    if (scope != null) {
      return declared(definitions, Set.of(scope));
    }
    if (all) {
      return Lists.ofNames(dispatcher.methodNames(exportedOnly, null));
    }
    return declared(
        definitions,
        exportedOnly
            ? Set.of(Visibility.PUBLIC)
            : Set.of(Visibility.PUBLIC, Visibility.UNEXPORTED));
  }

  private static Visibility scope(Iterator<Value> words) throws TclException {
    if (!words.hasNext()) {
      throw new TclException("missing option for -scope", "TCL", "ARGUMENT", "MISSING");
    }
    String name = Options.choose(words.next(), "scope", "private", "public", "unexported");
    return Visibility.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private static Value declared(Definitions definitions, Set<Visibility> wanted) {
    List<String> entries = new ArrayList<>();
    for (Method method : definitions.methods()) {
      entries.add(method.name());
    }
    List<String> names = new ArrayList<>();
    for (String name : HashOrder.of(entries)) {
      Method method = definitions.method(name);
      if (method != null && wanted.contains(method.visibility())) {
        names.add(name);
      }
    }
    return Lists.ofNames(names);
  }

  static Value properties(Definitions definitions, MethodResolver dispatcher, Value[] options)
      throws TclException {
    boolean all = false;
    boolean writable = false;
    for (Value option : options) {
      switch (Options.choose(option, "option", "-all", "-readable", "-writable")) {
        case "-all" -> all = true;
        case "-readable" -> writable = false;
        default -> writable = true;
      }
    }
    return Lists.ofNames(all ? dispatcher.properties(writable) : definitions.properties(writable));
  }

  static Value variables(Definitions definitions, Optional<String> option) throws TclException {
    if (option.isPresent() && !option.get().equals("-private")) {
      throw Errors.of("BAD_ARG", "option \"" + option.get() + "\" is not exactly \"-private\"");
    }
    return Lists.ofNames(definitions.variables(option.isPresent()));
  }

  /** The names of those objects that match a pattern. */
  static Value matching(Collection<TclObject> objects, String pattern) {
    List<Value> names = new ArrayList<>();
    for (TclObject object : objects) {
      if (Glob.matches(pattern, object.name().toString())) {
        names.add(object.name());
      }
    }
    return Value.list(names);
  }
}

package org.piniontcl.engine.call;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ElementArrays;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.compiler.Literals;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.text.Names;

/** A procedure's formal parameters. */
public final class Parameters {
  private final List<Procedure.Parameter> list;
  private final @Nullable Value[] defaults;
  private final boolean takesRest;

  private Parameters(List<Procedure.Parameter> list) {
    this.list = list;
    this.takesRest = !list.isEmpty() && list.get(list.size() - 1).name().equals("args");
    this.defaults = new Value[list.size() - (takesRest ? 1 : 0)];
    for (int i = 0; i < defaults.length; i++) {
      defaults[i] = list.get(i).defaultValue();
    }
  }

  public static Parameters parse(Value specification) throws TclException {
    List<Procedure.Parameter> list = new ArrayList<>();
    for (Value parameter : specification.asList()) {
      List<Value> fields = parameter.asList();
      if (fields.size() > 2) {
        throw malformed("too many fields in argument specifier \"" + parameter + "\"");
      }
      String name = fields.isEmpty() ? "" : fields.get(0).toString();
      if (name.isEmpty()) {
        throw malformed("argument with no name");
      }
      if (Names.openParenthesis(name) >= 0) {
        throw malformed("formal parameter \"" + name + "\" is an array element");
      }
      if (Names.isQualified(name)) {
        throw malformed("formal parameter \"" + name + "\" is not a simple name");
      }
      Value fallback = fields.size() == 2 ? Literals.of(fields.get(1).toString()) : null;
      list.add(new Procedure.Parameter(name, fallback));
    }
    return new Parameters(List.copyOf(list));
  }

  private static TclException malformed(String message) {
    return new TclException(message, "TCL", "OPERATION", "PROC", "FORMALARGUMENTFORMAT");
  }

  List<Procedure.Parameter> list() {
    return list;
  }

  public boolean takesRest() {
    return takesRest;
  }

  public int count() {
    return defaults.length + (takesRest ? 1 : 0);
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Procedure.Parameter parameter : list) {
      names.add(parameter.name());
    }
    return names;
  }

  /** Puts the arguments in the slots from {@code first}, and tells whether they fit. */
  @Inlined
  public boolean bind(Value[] words, int skip, @Nullable Object[] slots, int first) {
    int given = words.length - skip;
    int fixed = defaults.length;
    for (int i = 0; i < fixed; i++) {
      Value argument = i < given ? words[skip + i] : defaults[i];
      if (argument == null) {
        return false;
      }
      slots[first + i] = argument;
    }
    if (takesRest) {
      slots[first + fixed] =
          given > fixed ? ListValue.wrap(ElementArrays.rest(words, skip + fixed)) : ListValue.EMPTY;
    }
    return takesRest || given <= fixed;
  }

  public TclException wrongArgs(WordArray words, int skip, @Nullable CallContext context) {
    List<String> shown = new ArrayList<>();
    String rest = "";
    for (int i = 0; i < list.size(); i++) {
      Procedure.Parameter parameter = list.get(i);
      if (parameter.defaultValue() != null) {
        shown.add("?" + parameter.name() + "?");
      } else if (i == defaults.length) {
        rest = "?arg ...?";
      } else {
        shown.add(parameter.name());
      }
    }
    if (context == null) {
      return words.wrongArgs(skip, shown, rest);
    }
    return context.wrongArgs(words, skip, shown, rest);
  }
}

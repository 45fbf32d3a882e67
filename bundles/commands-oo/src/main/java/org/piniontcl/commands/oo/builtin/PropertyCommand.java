package org.piniontcl.commands.oo.builtin;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.define.DefinitionContext;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.Invocation;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.Visibility;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.text.Names;
import org.piniontcl.spi.text.Options;

/** The {@code property} definition of configurable classes and their instances. */
public final class PropertyCommand {
  private final InterpInternals internals;
  private final boolean forInstances;

  public PropertyCommand(InterpInternals internals, boolean forInstances) {
    this.internals = internals;
    this.forInstances = forInstances;
  }

  @TclCommand("property")
  void property(Value... arguments) throws TclException {
    Definitions definitions = DefinitionContext.current(internals).definitions(forInstances);
    int next = 0;
    while (next < arguments.length) {
      Property property = new Property(checkedName(arguments[next++]));
      for (; next < arguments.length && arguments[next].toString().startsWith("-"); next += 2) {
        property.setOption(
            arguments[next], next + 1 < arguments.length ? arguments[next + 1] : null);
      }
      property.addTo(definitions);
    }
  }

  @TclCommand("properties")
  void properties(Value... arguments) throws TclException {
    property(arguments);
  }

  private static String checkedName(Value word) throws TclException {
    String name = word.toString();
    String fault = null;
    if (name.startsWith("-")) {
      fault = "must not begin with -";
    } else if (!Value.list(word).toString().equals(name)) {
      fault = "must be a simple word";
    } else if (Names.isQualified(name)) {
      fault = "must not contain namespace separators";
    } else if (name.contains("(") || name.contains(")")) {
      fault = "must not contain parentheses";
    }
    if (fault != null) {
      throw Errors.of("PROPERTY_FORMAT", "bad property name \"" + name + "\": " + fault);
    }
    return name;
  }

  /** One property, as its options describe it. */
  private final class Property {
    private final String name;
    private String kind = "readwrite";
    private @Nullable Value getter;
    private @Nullable Value setter;

    Property(String name) {
      this.name = name;
    }

    void setOption(Value word, @Nullable Value value) throws TclException {
      String option = Options.choose(word, "option", "-get", "-kind", "-set");
      if (value == null) {
        String what = option.equals("-kind") ? "kind value" : "body";
        throw new TclException(
            "missing " + what + " to go with " + word + " option", "TCL", "WRONGARGS");
      }
      switch (option) {
        case "-get" -> getter = value;
        case "-set" -> setter = value;
        default -> kind = Options.choose(value, "kind", "readable", "readwrite", "writable");
      }
    }

    void addTo(Definitions definitions) throws TclException {
      String option = "-" + name;
      definitions.readableProperties.remove(option);
      definitions.writableProperties.remove(option);
      if (!kind.equals("writable")) {
        definitions.readableProperties.add(option);
        definitions.define(Configurable.accessor(option, false), Visibility.UNEXPORTED, reader());
      }
      if (!kind.equals("readable")) {
        definitions.writableProperties.add(option);
        definitions.define(Configurable.accessor(option, true), Visibility.UNEXPORTED, writer());
      }
    }

    private MethodBody reader() throws TclException {
      if (getter != null) {
        return new MethodBody.Script(internals.newProcedure(Value.empty(), getter));
      }
      return new MethodBody.Builtin(
          "PropertyGetter",
          call -> {
            call.expect(0, 0, "");
            return variable(call).get();
          });
    }

    private MethodBody writer() throws TclException {
      if (setter != null) {
        return new MethodBody.Script(internals.newProcedure(Value.of("value"), setter));
      }
      return new MethodBody.Builtin(
          "PropertySetter",
          call -> {
            call.expect(1, 1, "value");
            variable(call).set(call.argument(0));
            return Value.empty();
          });
    }

    private Variable variable(Invocation call) {
      return call.object.namespace.variable(call.method.declarer().storageName(name));
    }
  }
}

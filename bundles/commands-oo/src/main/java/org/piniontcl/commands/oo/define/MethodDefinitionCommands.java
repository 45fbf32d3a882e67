package org.piniontcl.commands.oo.define;

import java.util.List;
import java.util.Optional;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.Lists;
import org.piniontcl.commands.oo.model.Method;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.Visibility;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** The definition commands that classes and objects have in common. */
public final class MethodDefinitionCommands {
  private final InterpInternals internals;
  private final boolean forInstances;

  public MethodDefinitionCommands(InterpInternals internals, boolean forInstances) {
    this.internals = internals;
    this.forInstances = forInstances;
  }

  private Definitions definitions() throws TclException {
    return DefinitionContext.current(internals).definitions(forInstances);
  }

  @TclCommand("method")
  void method(String name, Optional<Value> option, Value args, Value body) throws TclException {
    Definitions definitions = definitions();
    Visibility visibility =
        option.isPresent()
            ? exportFlag(option.get())
            : DefinitionContext.current(internals).visibilityOf(name);
    definitions.define(name, visibility, new MethodBody.Script(internals.newProcedure(args, body)));
  }

  private static Visibility exportFlag(Value flag) throws TclException {
    return switch (Options.choose(flag, "export flag", "-export", "-private", "-unexport")) {
      case "-export" -> Visibility.PUBLIC;
      case "-private" -> Visibility.PRIVATE;
      default -> Visibility.UNEXPORTED;
    };
  }

  @TclCommand(value = "forward", usage = "name cmdName ?arg ...?")
  void forward(String name, Value command, Value... arguments) throws TclException {
    List<Value> prefix = Lists.join(List.of(command), List.of(arguments));
    Visibility visibility = DefinitionContext.current(internals).visibilityOf(name);
    definitions().define(name, visibility, new MethodBody.Forward(prefix));
  }

  @TclCommand("export")
  void export(Words words) throws TclException {
    for (String name : names(words)) {
      definitions().setVisibility(name, Visibility.PUBLIC);
    }
  }

  @TclCommand("unexport")
  void unexport(Words words) throws TclException {
    for (String name : names(words)) {
      definitions().setVisibility(name, Visibility.UNEXPORTED);
    }
  }

  @TclCommand("deletemethod")
  void deleteMethod(Words words) throws TclException {
    for (String name : names(words)) {
      definitions().delete(existing(name).name());
    }
  }

  private static List<String> names(Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "name ?name ...?");
    }
    return Lists.strings(words.from(1));
  }

  @TclCommand("renamemethod")
  void renameMethod(String oldName, String newName) throws TclException {
    Method method = existing(oldName);
    if (oldName.equals(newName)) {
      throw Errors.of("RENAME_TO_SELF", "cannot rename method to itself");
    }
    if (definitions().entry(newName) != null) {
      throw Errors.of("RENAME_OVER", "method called " + newName + " already exists");
    }
    definitions().delete(oldName);
    definitions().define(newName, method.visibility(), method.body());
  }

  private Method existing(String name) throws TclException {
    Method method = definitions().entry(name);
    if (method == null) {
      throw Errors.lookup("METHOD", name, "method " + name + " does not exist");
    }
    return method;
  }

  @TclCommand("private")
  Step privately(Words words) throws TclException {
    DefinitionContext context = DefinitionContext.current(internals);
    boolean before = context.isPrivate;
    if (words.size() == 1) {
      return Value.of(before);
    }
    context.isPrivate = true;
    return context
        .evaluate(internals.namespace(), words, 1)
        .then(
            (interp, outcome) -> {
              context.isPrivate = before;
              return outcome;
            });
  }
}

package org.piniontcl.commands.oo.define;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.commands.oo.model.Visibility;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/** The context of the frame in which {@code oo::define} or {@code oo::objdefine} does its work. */
public final class DefinitionContext implements CallContext {
  /** How much of a name an error's stack shows. */
  private static final int NAME_LIMIT = 30;

  final TclObject object;
  public boolean isPrivate;

  private final boolean ofClass;
  private final String subject;

  private DefinitionContext(TclObject object, boolean ofClass, String subject, boolean isPrivate) {
    this.object = object;
    this.ofClass = ofClass;
    this.subject = subject;
    this.isPrivate = isPrivate;
  }

  public static DefinitionContext ofClass(TclClass type) {
    return new DefinitionContext(type.object, true, "class", false);
  }

  static DefinitionContext ofObject(TclObject object) {
    return new DefinitionContext(object, false, "object", false);
  }

  /** The context of {@code self} within this one. */
  DefinitionContext ofClassObject() {
    return new DefinitionContext(object, false, "class object", isPrivate);
  }

  /** The context that the running command was called in. */
  public static DefinitionContext current(InterpInternals internals) throws TclException {
    if (!(internals.frame().context() instanceof DefinitionContext context)) {
      throw Errors.forbidden(
          "this command may only be called from within the context of an ::oo::define or"
              + " ::oo::objdefine command");
    }
    if (context.object.life != TclObject.Life.ALIVE) {
      throw Errors.forbidden("this command cannot be called when the object has been deleted");
    }
    return context;
  }

  /** The namespace from which the definition was asked for, where class names are resolved. */
  public static Namespace outerNamespace(InterpInternals internals) {
    Frame frame = internals.frame();
    while (frame.context() instanceof DefinitionContext) {
      frame = Objects.requireNonNull(frame.caller());
    }
    return frame.namespace();
  }

  public TclClass type() throws TclException {
    TclClass type = object.asClass();
    if (type == null) {
      throw Errors.forbidden("attempt to misuse API");
    }
    return type;
  }

  /** The class's definitions for its instances, or the object's for itself. */
  public Definitions definitions(boolean forInstances) throws TclException {
    return forInstances ? type().definitions : object.definitions();
  }

  Visibility visibilityOf(String method) {
    return isPrivate ? Visibility.PRIVATE : Visibility.ofName(method);
  }

  /** Runs, in a new frame, the script or the command that makes up the words from {@code first}. */
  public Step run(Words words, int first) throws TclException {
    Namespace namespace = definitionNamespace();
    Step step = evaluate(namespace, words, first);
    return object.system.internals.control().inNamespace(namespace, words, this, step);
  }

  /** Like {@link #run}, but for a frame that is already there. */
  Step evaluate(Namespace namespace, Words words, int first) {
    if (words.size() == first + 1) {
      return Step.eval(words.get(first)).then((interp, outcome) -> explain(outcome));
    }
    String name = words.get(first).toString();
    CommandEntry command = Names.isQualified(name) ? null : commandStarting(namespace, name);
    Value fullName = command == null ? words.get(first) : Value.of(command.qualifiedName());
    Words call = WordArray.of(words).rewrite(first + 1, fullName);
    return object.system.internals.control().forward(namespace, call);
  }

  private Outcome explain(Outcome outcome) {
    if (outcome.code() != Outcome.ERROR) {
      return outcome;
    }
    String name = Strings.abbreviate(object.name().toString(), NAME_LIMIT);
    return outcome.within("in definition script for " + subject + " \"" + name + "\"");
  }

  /** The namespace's command that has this name, or else its only one that starts so. */
  static @Nullable CommandEntry commandStarting(Namespace namespace, String prefix) {
    CommandEntry found = namespace.command(prefix);
    if (found != null || prefix.isEmpty()) {
      return found;
    }
    for (String name : namespace.commandNames()) {
      if (name.startsWith(prefix)) {
        if (found != null) {
          return null;
        }
        found = namespace.command(name);
      }
    }
    return found;
  }

  private Namespace definitionNamespace() throws TclException {
    Namespace global = object.system.internals.globalNamespace();
    for (TclClass type : object.dispatcher().classes()) {
      String name = ofClass ? type.classDefinitionNamespace : type.instanceDefinitionNamespace;
      Namespace namespace = name == null ? null : global.find(name);
      if (namespace != null) {
        return namespace;
      }
    }
    throw Errors.forbidden("no definition namespace available");
  }

  @Override
  public String describeError(int line) {
    return "(in definition script line " + line + ")";
  }
}

package org.piniontcl.commands.java;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.commands.java.bridge.ToJava;
import org.piniontcl.spi.interp.InterpInternals;

/** {@code java::try} and {@code java::throw}. */
final class ExceptionCommands {
  private static final String USAGE = "script ?catch {class varName} script ...? ?finally script?";

  private final Session session;
  private final InterpInternals interp;

  /** Without a type, the name is a simple one that no import explains. */
  private record Handler(String name, @Nullable Class<?> type, String variable, Value script) {
    /** The class of the exception that the clause names, if it names one. */
    @Nullable Class<?> match(Throwable thrown) {
      if (type != null) {
        return type.isInstance(thrown) ? type : null;
      }
      Class<?> each = thrown.getClass();
      while (each != null && !each.getSimpleName().equals(name)) {
        each = each.getSuperclass();
      }
      return each;
    }
  }

  ExceptionCommands(Session session) {
    this.session = session;
    this.interp = session.interp;
  }

  @TclCommand("::java::throw")
  void raise(Value throwable) throws TclException {
    if (session.handles.object(throwable) instanceof Throwable thrown) {
      throw session.errors.toTcl(thrown);
    }
    throw ToJava.mismatch(session.handles.argument(throwable), Throwable.class);
  }

  @TclCommand("::java::try")
  Step attempt(Words words) throws TclException {
    List<Handler> handlers = new ArrayList<>();
    int next = 2;
    for (; next + 2 < words.size() && words.get(next).toString().equals("catch"); next += 3) {
      handlers.add(handler(words.get(next + 1), words.get(next + 2)));
    }
    boolean hasCleanup = next + 2 == words.size() && words.get(next).toString().equals("finally");
    if (!hasCleanup && next != words.size()) {
      throw words.wrongArgs(1, USAGE);
    }
    Step guarded =
        Step.eval(words.get(1))
            .then((in, outcome) -> handle(outcome.within("\"java::try\" body"), handlers));
    Value cleanup = words.get(words.size() - 1);
    return hasCleanup ? guarded.then((in, outcome) -> cleanUp(outcome, cleanup)) : guarded;
  }

  private Handler handler(Value declaration, Value script) throws TclException {
    List<Value> words = declaration.asList();
    if (words.size() != 2) {
      throw new TclException(
          "expected a class and a variable but got \"" + declaration + "\"", "TCL", "JAVA", "TRY");
    }
    String name = words.get(0).toString();
    boolean isTcl = name.equals("TclException") || name.equals("tcl.lang.TclException");
    Class<?> type = isTcl ? TclException.class : classNamedBy(words.get(0));
    if (type != null && !Throwable.class.isAssignableFrom(type)) {
      throw new TclException(
          "can't catch " + type.getTypeName() + ": it is no Throwable", "TCL", "JAVA", "TRY");
    }
    return new Handler(name, type, words.get(1).toString(), script);
  }

  private @Nullable Class<?> classNamedBy(Value word) throws TclException {
    boolean simple = !session.handles.isHandle(word) && word.toString().matches("\\w+");
    return simple ? session.classes.findIfKnown(word.toString()) : session.classes.find(word);
  }

  private Step handle(Outcome outcome, List<Handler> handlers) throws TclException {
    if (outcome.code() != Outcome.ERROR || !interp.caught(outcome)) {
      return outcome;
    }
    Completion error = (Completion) outcome;
    Throwable cause = session.errors.causeOf(error);
    Throwable thrown = cause != null ? cause : error.toException();
    for (Handler handler : handlers) {
      Class<?> type = handler.match(thrown);
      if (type != null) {
        boolean wantsMessage = type == TclException.class;
        interp.setVariable(
            handler.variable(), wantsMessage ? error.value() : session.handles.of(thrown, type));
        return Step.eval(handler.script())
            .then(
                (in, handled) ->
                    Completion.superseding(
                        handled.within("\"java::try ... catch\" body"), outcome));
      }
    }
    return outcome;
  }

  private Step cleanUp(Outcome outcome, Value script) {
    if (!interp.caught(outcome)) {
      return outcome;
    }
    return Step.eval(script)
        .then(
            (in, cleanup) ->
                cleanup.isOk()
                    ? outcome
                    : Completion.superseding(
                        cleanup.within("\"java::try ... finally\" body"), outcome));
  }
}

package org.piniontcl.commands.core.info;

import java.util.Optional;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.parser.Parser;
import org.piniontcl.spi.interp.Coroutine;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.service.InterpPaths;

/** What {@code info} tells of the evaluation under way. */
final class EvaluationInfo {
  @TclCommand("info level")
  static Value level(InterpInternals internals, Optional<Value> number) throws TclException {
    Frame frame = internals.frame();
    if (number.isEmpty()) {
      return Value.of(frame.level());
    }
    long given = number.get().asLong();
    long level = given > 0 ? given : frame.level() + given;
    while (frame != null && frame.level() > level) {
      frame = frame.caller();
    }
    if (frame == null || level == 0 || frame.level() != level) {
      throw badLevel(number.get(), "STACK_LEVEL");
    }
    return Value.list(frame.words());
  }

  @TclCommand("info frame")
  static Value frame(InterpInternals internals, Optional<Value> number) throws TclException {
    int depth = internals.introspection().evaluationDepth();
    if (number.isEmpty()) {
      return Value.of(depth);
    }
    int given = number.get().asInt();
    int level = given > 0 ? given : depth + given;
    if (level < 1 || level > depth) {
      throw badLevel(number.get(), "LEVEL");
    }
    return internals.introspection().describeEvaluation(level);
  }

  private static TclException badLevel(Value level, String kind) {
    return new TclException("bad level \"" + level + "\"", "TCL", "LOOKUP", kind, level.toString());
  }

  @TclCommand("info errorstack")
  static Value errorStack(InterpInternals internals, @Default("") Value interp)
      throws TclException {
    return InterpPaths.find(internals, interp).introspection().errorStack();
  }

  @TclCommand("info cmdcount")
  static long commandCount(InterpInternals internals) {
    return internals.introspection().commandCount();
  }

  @TclCommand("info coroutine")
  static String coroutine(InterpInternals internals) {
    Coroutine current = internals.control().currentCoroutine();
    return current == null || current.entry().isDeleted() ? "" : current.entry().qualifiedName();
  }

  @TclCommand("info script")
  static Value script(InterpInternals internals, Optional<Value> filename) {
    filename.ifPresent(internals.introspection()::setScriptFile);
    return internals.introspection().scriptFile();
  }

  @TclCommand("info complete")
  static boolean complete(String command) {
    return Parser.isComplete(command);
  }
}

package org.piniontcl.commands.core.info;

import java.util.Optional;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Coroutine;
import org.piniontcl.api.internal.Frame;
import org.piniontcl.api.internal.InterpPaths;
import org.piniontcl.parser.Parser;

/** What {@code info} tells of the evaluation under way. */
final class EvaluationInfo {
  @TclCommand("info level")
  static Value level(Core core, Optional<Value> number) throws TclException {
    Frame frame = core.frame();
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
  static Value frame(Core core, Optional<Value> number) throws TclException {
    int depth = core.introspection().evaluationDepth();
    if (number.isEmpty()) {
      return Value.of(depth);
    }
    int given = number.get().asInt();
    int level = given > 0 ? given : depth + given;
    if (level < 1 || level > depth) {
      throw badLevel(number.get(), "LEVEL");
    }
    return core.introspection().describeEvaluation(level);
  }

  private static TclException badLevel(Value level, String kind) {
    return new TclException("bad level \"" + level + "\"", "TCL", "LOOKUP", kind, level.toString());
  }

  @TclCommand("info errorstack")
  static Value errorStack(Core core, @Default("") Value interp) throws TclException {
    return InterpPaths.find(core, interp).introspection().errorStack();
  }

  @TclCommand("info cmdcount")
  static long commandCount(Core core) {
    return core.introspection().commandCount();
  }

  @TclCommand("info coroutine")
  static String coroutine(Core core) {
    Coroutine current = core.control().currentCoroutine();
    return current == null || current.entry().isDeleted() ? "" : current.entry().qualifiedName();
  }

  @TclCommand("info script")
  static Value script(Core core, Optional<Value> filename) {
    filename.ifPresent(core.introspection()::setScriptFile);
    return core.introspection().scriptFile();
  }

  @TclCommand("info complete")
  static boolean complete(String command) {
    return Parser.isComplete(command);
  }
}

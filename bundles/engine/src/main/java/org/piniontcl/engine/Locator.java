package org.piniontcl.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Names;
import org.piniontcl.compiler.ElementCursor;

/**
 * Finds where a script stands in a file: it is a constant word of a command under way, whose own
 * script is such a word too, and so on out to a file or to a procedure that knows its place.
 */
final class Locator {
  /** The commands that take a script from within a word. */
  private static final Set<String> LIST_TAKERS = Set.of("apply", "switch");

  /** The words found so far, outermost first. */
  private final Deque<ScriptActivation.ConstantWord> nesting = new ArrayDeque<>();

  private final boolean looksPastCalls;
  private Interpreter interp;
  private Value wanted;

  Locator(Interpreter interp, Value script) {
    this.interp = interp;
    this.wanted = script;
    this.looksPastCalls = interp.inspector.debugsFrames();
  }

  static @Nullable Location locationOf(ScriptActivation script) {
    return script.isBody()
        ? locationOfBody(script)
        : new Locator(script.interp, script.script()).from(script.caller);
  }

  @Nullable Location from(@Nullable Activation innermost) {
    for (Activation at = orParents(innermost); at != null; at = orParents(at.caller)) {
      if (at instanceof SourceFile file && file.script == wanted) {
        return within(file.location);
      }
      // The direct evaluator runs each pair of brackets as a script of its own, with the same text.
      if (at instanceof ScriptActivation script && script.script() != wanted) {
        if (find(script.constantWords())) {
          wanted = script.script();
          if (script.isBody()) {
            return within(locationOfBody(script));
          }
        } else if (!looksPastCalls) {
          return null;
        }
      }
    }
    return null;
  }

  /** Beneath a child interpreter's evaluations are those of its parent. */
  private @Nullable Activation orParents(@Nullable Activation activation) {
    Activation found = activation;
    while (found == null && interp.parent() instanceof Interpreter parent) {
      interp = parent;
      found = parent.trampoline.now.top;
    }
    return found;
  }

  private boolean find(List<ScriptActivation.ConstantWord> words) {
    for (ScriptActivation.ConstantWord word : words) {
      if (word.value() == wanted) {
        nesting.push(word);
        return true;
      }
    }
    if (words.isEmpty() || !LIST_TAKERS.contains(Names.tail(words.get(0).value().toString()))) {
      return false;
    }
    for (ScriptActivation.ConstantWord word : words) {
      int offset = offsetOfElement(word.value());
      if (offset >= 0) {
        nesting.push(new ScriptActivation.ConstantWord(wanted, offset));
        nesting.push(word);
        return true;
      }
    }
    return false;
  }

  private int offsetOfElement(Value list) {
    try {
      ElementCursor cursor = new ElementCursor(list.toString(), 0, list.toString().length());
      for (Value element : list.asList()) {
        cursor.advanceOver(element.toString());
        if (element == wanted) {
          return cursor.start();
        }
      }
      return -1;
    } catch (TclException notList) {
      return -1;
    }
  }

  private @Nullable Location within(@Nullable Location outermost) {
    Location location = outermost;
    for (ScriptActivation.ConstantWord word : nesting) {
      location = location == null ? null : location.ofWord(word.offset(), word.value().toString());
    }
    return location;
  }

  private static @Nullable Location locationOfBody(ScriptActivation body) {
    return Objects.requireNonNull(body.frame.procedure).location;
  }
}

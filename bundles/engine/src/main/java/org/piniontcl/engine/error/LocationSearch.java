package org.piniontcl.engine.error;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.ElementCursor;
import org.piniontcl.engine.trampoline.Activation;
import org.piniontcl.engine.trampoline.ScriptActivation;
import org.piniontcl.spi.text.Names;

/**
 * Finds where a script stands in a file: it is a constant word of a command under way, whose own
 * script is such a word too, and so on out to a file or to a procedure that knows its place.
 */
final class LocationSearch {
  /** The commands that take a script from within a word. */
  private static final Set<String> LIST_TAKERS = Set.of("apply", "switch");

  /** The words found so far, outermost first. */
  private final Deque<ScriptActivation.ConstantWord> nesting = new ArrayDeque<>();

  private final boolean looksPastCalls;
  private Locator locator;
  private Value wanted;

  LocationSearch(Locator locator, Value script) {
    this.locator = locator;
    this.wanted = script;
    this.looksPastCalls = locator.debugsFrames;
  }

  @Nullable Location from(@Nullable Activation innermost) {
    for (Activation at = orParents(innermost); at != null; at = orParents(at.caller)) {
      if (at instanceof ScriptOrigin file && file.body() == wanted) {
        return within(file.location());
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
    while (found == null && locator.parent != null) {
      locator = locator.parent;
      found = locator.trampoline.now.top;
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

  static @Nullable Location locationOfBody(ScriptActivation body) {
    return ((ScriptOrigin) Objects.requireNonNull(body.frame.procedure)).location();
  }
}

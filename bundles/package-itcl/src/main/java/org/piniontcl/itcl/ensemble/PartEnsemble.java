package org.piniontcl.itcl.ensemble;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;

/** A command that picks one of its parts by a word, and that scripts can add parts to. */
public final class PartEnsemble implements Command {
  /** The part that gets the calls that no other does. */
  static final String ERROR_HANDLER = "@error";

  /** The words that lead to it, for the list of its parts. */
  private final String path;

  private final NavigableMap<String, Part> parts = new TreeMap<>();

  /** What a part does. */
  @FunctionalInterface
  public interface Action {
    /** The first {@code skip} words are not arguments. */
    Step run(Words words, int skip) throws TclException;
  }

  private record Part(String usage, Action action, @Nullable PartEnsemble ensemble) {}

  public PartEnsemble(String path) {
    this.path = path;
  }

  /** Adds a part, and gives this ensemble. */
  public PartEnsemble add(String name, String usage, Action action) throws TclException {
    if (parts.putIfAbsent(name, new Part(usage, action, null)) != null) {
      throw new TclException("part \"" + name + "\" already exists in ensemble");
    }
    return this;
  }

  /** The ensemble that is a part of this one, which is added if there is no such part. */
  PartEnsemble nested(String name) throws TclException {
    Part part = parts.get(name);
    if (part == null) {
      PartEnsemble created = new PartEnsemble(path + " " + name);
      parts.put(name, new Part("option ?arg arg ...?", created::dispatch, created));
      return created;
    }
    if (part.ensemble == null) {
      throw new TclException("part \"" + name + "\" is not an ensemble");
    }
    return part.ensemble;
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    return dispatch(words, 1);
  }

  private Step dispatch(Words words, int at) throws TclException {
    if (words.size() == at) {
      throw words.wrongArgs(at, "subcommand ?arg ...?");
    }
    String word = words.get(at).toString();
    Part exact = parts.get(word);
    if (exact != null) {
      return exact.action.run(words, at + 1);
    }
    Map.Entry<String, Part> first = parts.higherEntry(word);
    if (first != null && !word.isEmpty() && first.getKey().startsWith(word)) {
      String second = parts.higherKey(first.getKey());
      if (second == null || !second.startsWith(word)) {
        Words spelledOut = WordArray.of(words).respell(at, Value.of(first.getKey()));
        return first.getValue().action.run(spelledOut, at + 1);
      }
    }
    Part handler = parts.get(ERROR_HANDLER);
    if (handler == null) {
      throw badOption(word);
    }
    return handler.action.run(words, at);
  }

  private TclException badOption(String word) {
    StringBuilder message = new StringBuilder("bad option \"" + word + "\": should be one of...");
    parts.forEach(
        (name, part) -> {
          message.append("\n  ").append(path).append(' ').append(name);
          message.append(part.usage.isEmpty() ? "" : " ").append(part.usage);
        });
    return new TclException(message.toString());
  }
}

package org.piniontcl.spi.binding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.text.Options;

/** A command that stands for an object, and has its annotated methods as subcommands. */
public final class HandleCommand implements Command {
  private final String[] names;
  private final List<Command> subcommands = new ArrayList<>();

  /** Takes commands whose paths agree in the first {@code depth} words, and go on from there. */
  private HandleCommand(List<AnnotatedCommand> commands, int depth) {
    Map<String, List<AnnotatedCommand>> byWord = new LinkedHashMap<>();
    for (AnnotatedCommand command : commands) {
      if (command.path().size() == depth) {
        String name = String.join(" ", command.path());
        throw new IllegalArgumentException(
            "\"" + name + "\" cannot both be a subcommand and have subcommands");
      }
      byWord.computeIfAbsent(command.path().get(depth), word -> new ArrayList<>(1)).add(command);
    }
    names = byWord.keySet().toArray(new String[0]);
    for (List<AnnotatedCommand> group : byWord.values()) {
      boolean isLeaf = group.size() == 1 && group.get(0).path().size() == depth + 1;
      subcommands.add(isLeaf ? group.get(0) : new HandleCommand(group, depth + 1));
    }
  }

  /**
   * The command for an object.
   *
   * @param safe whether to leave out the methods that are not for safe interpreters
   * @throws IllegalArgumentException if there is no command, or one has a bad name or signature
   */
  public static HandleCommand of(Object annotated, boolean safe) {
    List<AnnotatedCommand> commands = new ArrayList<>(AnnotatedCommands.verified(annotated));
    commands.removeIf(command -> safe && !command.safe());
    return new HandleCommand(commands, 0);
  }

  public List<String> subcommandNames() {
    return List.of(names);
  }

  /** The subcommand that a word names or abbreviates. */
  public @Nullable Command subcommand(String word) {
    int index = Options.find(word, names);
    return index < 0 ? null : subcommands.get(index);
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "subcommand ?arg ...?");
    }
    int index = Options.index(words.get(1), "option", names);
    WordArray call = WordArray.of(words);
    if (call.get(1).toString().length() != names[index].length()) {
      call = call.respell(1, Value.of(names[index]));
    }
    return subcommands.get(index).invoke(interp, call.rewrite(2, call.get(1)));
  }
}

package org.piniontcl.commands.core.interp;

import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.command.TypedCommand;
import org.piniontcl.spi.text.Options;

/** The command by which a parent reaches one child. */
final class ChildCommand implements TypedCommand {
  private static final String[] SUBCOMMANDS = {
    "alias",
    "aliases",
    "bgerror",
    "debug",
    "eval",
    "expose",
    "hide",
    "hidden",
    "issafe",
    "invokehidden",
    "limit",
    "marktrusted",
    "recursionlimit"
  };

  private final Node parent;
  private final Node child;

  ChildCommand(Node parent, Node child) {
    this.parent = parent;
    this.child = child;
  }

  @Override
  public String commandType() {
    return "interp";
  }

  @Override
  public Step invoke(Interp interp, Words given) throws TclException {
    if (given.size() < 2) {
      throw given.wrongArgs(1, "cmd ?arg ...?");
    }
    String name = Options.choose(given.get(1), "option", SUBCOMMANDS);
    boolean inFull = name.equals(given.get(1).toString());
    Words words = inFull ? given : WordArray.of(given).respell(1, Value.of(name));
    if (name.equals("alias")) {
      return alias(words);
    }
    Operation.checkArity(name, words, 2);
    return new Operation(parent, child, words, 2).run(name);
  }

  private Value alias(Words words) throws TclException {
    if (words.size() >= 3) {
      String name = words.get(2).toString();
      if (words.size() == 3) {
        return child.aliases.describe(name);
      }
      if (!Strings.isEmpty(words.get(3))) {
        return child.aliases.create(name, parent, words.from(3));
      }
      if (words.size() == 4) {
        return child.aliases.delete(name);
      }
    }
    throw words.wrongArgs(2, "aliasName ?targetName? ?arg ...?");
  }
}

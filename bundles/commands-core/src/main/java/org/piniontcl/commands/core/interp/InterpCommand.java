package org.piniontcl.commands.core.interp;

import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Channels;
import org.piniontcl.spi.text.Options;

/** {@code interp}. What a child's own command can do as well is in {@link Operation}. */
final class InterpCommand implements Command {
  private static final String[] SUBCOMMANDS = {
    "alias",
    "aliases",
    "bgerror",
    "cancel",
    "children",
    "create",
    "debug",
    "delete",
    "eval",
    "exists",
    "expose",
    "hide",
    "hidden",
    "issafe",
    "invokehidden",
    "limit",
    "marktrusted",
    "recursionlimit",
    "share",
    "target",
    "transfer"
  };

  /** An older name for {@code children}, which errors do not list. */
  private static final String OLD_CHILDREN = "slaves";

  private final Node self;

  InterpCommand(Node self) {
    this.self = self;
  }

  @Override
  public Step invoke(Interp interp, Words given) throws TclException {
    if (given.size() < 2) {
      throw given.wrongArgs(1, "cmd ?arg ...?");
    }
    String spelt = given.get(1).toString();
    String name =
        spelt.length() > 1 && OLD_CHILDREN.startsWith(spelt)
            ? "children"
            : Options.choose(given.get(1), "option", SUBCOMMANDS);
    Words words = name.equals(spelt) ? given : WordArray.of(given).respell(1, Value.of(name));
    return switch (name) {
      case "alias" -> alias(words);
      case "cancel" -> cancel(words);
      case "children" -> ListValue.ofStrings(self.descendant(optionalPath(words)).childNames());
      case "create" -> create(words);
      case "delete" -> delete(words);
      case "exists" -> Value.of(exists(optionalPath(words)));
      case "share", "transfer" -> pass(words, name.equals("share"));
      case "target" -> target(words);
      case "aliases", "hidden", "issafe" ->
          new Operation(self, self.descendant(optionalPath(words)), words, words.size()).run(name);
      default -> {
        Operation.checkArity(name, words, 3);
        yield new Operation(self, self.descendant(words.get(2)), words, 3).run(name);
      }
    };
  }

  private static Value optionalPath(Words words) throws TclException {
    if (words.size() > 3) {
      throw words.wrongArgs(2, "?path?");
    }
    return words.size() == 3 ? words.get(2) : Value.empty();
  }

  private boolean exists(Value path) {
    try {
      return !self.descendant(path).isDeleted();
    } catch (TclException missing) {
      return false;
    }
  }

  private Value create(Words words) throws TclException {
    boolean safe = false;
    boolean options = true;
    Value path = null;
    for (Value word : words.from(2)) {
      if (options && word.toString().startsWith("-")) {
        options = Options.index(word, "option", "-safe", "--") == 0;
        safe |= options;
      } else if (path == null) {
        path = word;
      } else {
        throw words.wrongArgs(2, "?-safe? ?--? ?path?");
      }
    }
    path = path == null ? Value.of(self.freeName()) : path;
    ListValue names = ListValue.from(path);
    int last = names.size() - 1;
    if (last < 1) {
      self.createChild(path.toString(), safe);
    } else {
      self.descendant(names.slice(0, last)).createChild(names.get(last).toString(), safe);
    }
    return path;
  }

  private Value delete(Words words) throws TclException {
    for (Value path : words.from(2)) {
      Node doomed = self.descendant(path);
      if (doomed == self) {
        throw Node.error("cannot delete the current interpreter", "DELETESELF");
      }
      doomed.delete();
    }
    return Value.empty();
  }

  private Value alias(Words words) throws TclException {
    if (words.size() >= 4) {
      Aliases aliases = self.descendant(words.get(2)).aliases;
      String name = words.get(3).toString();
      if (words.size() == 4) {
        return aliases.describe(name);
      }
      if (words.size() > 5) {
        return aliases.create(name, self.descendant(words.get(4)), words.from(5));
      }
      if (Strings.isEmpty(words.get(4))) {
        return aliases.delete(name);
      }
    }
    throw words.wrongArgs(2, "childPath childCmd ?parentPath parentCmd? ?arg ...?");
  }

  private Value target(Words words) throws TclException {
    if (words.size() != 4) {
      throw words.wrongArgs(2, "path alias");
    }
    String token = words.get(3).toString();
    String subject = "alias \"" + token + "\" in path \"" + words.get(2) + "\"";
    Alias alias = self.descendant(words.get(2)).aliases.find(token);
    if (alias == null) {
      throw new TclException(subject + " not found", "TCL", "LOOKUP", "ALIAS", token);
    }
    Value path = alias.target.pathFrom(self);
    if (path == null) {
      throw Node.error(
          "target interpreter for " + subject + " is not my descendant", "TARGETSHROUDED");
    }
    return path;
  }

  private Value cancel(Words words) throws TclException {
    boolean unwind = false;
    int at = 2;
    while (at < words.size() && words.get(at).toString().startsWith("-")) {
      if (Options.index(words.get(at++), "option", "-unwind", "--") != 0) {
        break;
      }
      unwind = true;
    }
    if (words.size() > at + 2) {
      throw words.wrongArgs(2, "?-unwind? ?--? ?path? ?result?");
    }
    Node target = at < words.size() ? self.descendant(words.get(at)) : self;
    target.interp.cancel(at + 1 < words.size() ? words.get(at + 1).toString() : null, unwind);
    self.interp.safePoint();
    return Value.empty();
  }

  private Value pass(Words words, boolean share) throws TclException {
    if (words.size() != 5) {
      throw words.wrongArgs(2, "srcPath channel destPath");
    }
    Channels channels = Operation.require(self.find(words.get(2)), Channels.class, "channels");
    String channel = words.get(3).toString();
    InterpInternals receiver = self.find(words.get(4));
    if (share) {
      channels.share(channel, receiver);
    } else {
      channels.transfer(channel, receiver);
    }
    return Value.empty();
  }
}

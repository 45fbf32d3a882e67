package org.piniontcl.commands.data.regexp;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.Index;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.regex.syntax.Option;
import org.piniontcl.spi.text.Options;

/** The leading switches of a call of {@code regexp} or {@code regsub}. */
final class Switches {
  private static final String[] OF_REGEXP = {
    "-all",
    "-about",
    "-indices",
    "-inline",
    "-expanded",
    "-line",
    "-linestop",
    "-lineanchor",
    "-nocase",
    "-start",
    "--"
  };
  private static final String[] OF_REGSUB = {
    "-all", "-command", "-expanded", "-line", "-linestop", "-lineanchor", "-nocase", "-start", "--"
  };

  boolean all;
  boolean about;
  boolean indices;
  boolean inline;
  boolean command;

  /** The {@linkplain Patterns#bit bits} of the options for compiling. */
  int options;

  /** The position of the first word that is not a switch. */
  int operands = 1;

  private @Nullable Value start;

  private Switches() {}

  static Switches ofRegexp(Words words) throws TclException {
    return parse(words, true);
  }

  static Switches ofRegsub(Words words) throws TclException {
    return parse(words, false);
  }

  private static Switches parse(Words words, boolean regexp) throws TclException {
    Switches switches = new Switches();
    while (switches.operands < words.size()) {
      Value word = words.get(switches.operands);
      String name = word.toString();
      if (!name.startsWith("-")) {
        break;
      }
      switches.operands++;
      if (name.equals("--")) {
        break;
      }
      if (!switches.apply(name, regexp, words)) {
        Options.exactIndex(word, "option", regexp ? OF_REGEXP : OF_REGSUB);
      }
    }
    return switches;
  }

  /** Returns whether the command has this switch. */
  private boolean apply(String name, boolean regexp, Words words) throws TclException {
    switch (name) {
      case "-all" -> all = true;
      case "-about" -> about = true;
      case "-indices" -> indices = true;
      case "-inline" -> inline = true;
      case "-command" -> command = true;
      case "-expanded" -> options |= Patterns.bit(Option.EXPANDED);
      case "-line" -> options |= Patterns.bit(Option.LINE_STOP) | Patterns.bit(Option.LINE_ANCHOR);
      case "-linestop" -> options |= Patterns.bit(Option.LINE_STOP);
      case "-lineanchor" -> options |= Patterns.bit(Option.LINE_ANCHOR);
      case "-nocase" -> options |= Patterns.bit(Option.NO_CASE);
      case "-start" -> readStart(words);
      default -> {
        // Tcl lets scripts abbreviate this one switch.
        options |= Patterns.bit(Option.NO_CASE);
        return regexp && name.length() > 1 && "-nocase".startsWith(name);
      }
    }
    return regexp ? !command : !(about || indices || inline);
  }

  private void readStart(Words words) throws TclException {
    if (operands < words.size()) {
      start = words.get(operands++);
      Index.resolve(start, 0);
    }
  }

  /** The index of {@code -start}, for which {@code end} is the position after the subject. */
  long startIn(Value subject) throws TclException {
    return start == null ? 0 : Math.max(0, Index.resolve(start, Strings.length(subject)));
  }
}

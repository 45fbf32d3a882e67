package org.piniontcl.commands.core.variable;

import java.util.Optional;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Frame;
import org.piniontcl.api.internal.Names;
import org.piniontcl.api.internal.Variable;

/** The commands that set, unset and link variables. */
final class VariableCommands {
  private static final Value CALLER = Value.of(1);

  @TclCommand("set")
  static Value set(Core core, String varName, Optional<Value> newValue) throws TclException {
    Variable variable = core.variable(varName);
    return newValue.isPresent() ? variable.set(newValue.get()) : variable.get();
  }

  @TclCommand("unset")
  static void unset(Core core, Words words) throws TclException {
    int i = 1;
    boolean complain = true;
    if (i < words.size() && words.get(i).toString().equals("-nocomplain")) {
      complain = false;
      i++;
    }
    if (i < words.size() && words.get(i).toString().equals("--")) {
      i++;
    }
    for (; i < words.size(); i++) {
      core.variable(words.get(i).toString()).unset(complain);
    }
  }

  @TclCommand("incr")
  static Value incr(Core core, String varName, @Default("1") Value increment) throws TclException {
    return core.variable(varName).increment(increment);
  }

  @TclCommand(value = "append", usage = "varName ?value ...?")
  static Value append(Core core, String varName, Value... values) throws TclException {
    Variable variable = core.variable(varName);
    if (values.length == 0) {
      return variable.get();
    }
    Value result = Value.empty();
    for (Value value : values) {
      result = variable.append(value);
    }
    return result;
  }

  @TclCommand("const")
  static void defineConstant(Core core, String varName, Value value) throws TclException {
    core.variable(varName).defineConstant(value);
  }

  @TclCommand("global")
  static void global(Core core, Value... varName) throws TclException {
    if (core.frame().procedure() == null) {
      return;
    }
    for (Value word : varName) {
      String name = word.toString();
      core.variable(Names.tail(name)).linkTo(core.globalFrame().variable(name));
    }
  }

  @TclCommand("variable")
  static void variable(Core core, Words words) throws TclException {
    for (int i = 1; i < words.size(); i += 2) {
      Value initial = i + 1 < words.size() ? words.get(i + 1) : null;
      core.variable(words.get(i).toString()).declare(initial);
    }
  }

  @TclCommand("upvar")
  static void upvar(Core core, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "?level? otherVar localVar ?otherVar localVar ...?");
    }
    boolean hasLevel = words.size() % 2 == 0;
    Frame other = frameAt(core.frame(), hasLevel ? words.get(1) : CALLER);
    for (int i = hasLevel ? 2 : 1; i < words.size(); i += 2) {
      core.variable(words.get(i + 1).toString()).linkTo(other.variable(words.get(i).toString()));
    }
  }

  private static Frame frameAt(Frame current, Value level) throws TclException {
    Frame frame = current.atLevel(level);
    if (frame == null) {
      String shown = current.level() == 0 ? "1" : level.toString();
      throw new TclException("bad level \"" + shown + "\"", "TCL", "LOOKUP", "LEVEL", shown);
    }
    return frame;
  }
}

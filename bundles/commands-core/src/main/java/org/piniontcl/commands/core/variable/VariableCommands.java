package org.piniontcl.commands.core.variable;

import java.util.Optional;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.text.Names;

/** The commands that set, unset and link variables. */
final class VariableCommands {
  private static final Value CALLER = Value.of(1);

  @TclCommand("set")
  static Value set(InterpInternals interp, String varName, Optional<Value> newValue)
      throws TclException {
    Variable variable = interp.variable(varName);
    return newValue.isPresent() ? variable.set(newValue.get()) : variable.get();
  }

  @TclCommand("unset")
  static void unset(InterpInternals interp, Words words) throws TclException {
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
      interp.variable(words.get(i).toString()).unset(complain);
    }
  }

  @TclCommand("incr")
  static Value incr(InterpInternals interp, String varName, @Default("1") Value increment)
      throws TclException {
    return interp.variable(varName).increment(increment);
  }

  @TclCommand(value = "append", usage = "varName ?value ...?")
  static Value append(InterpInternals interp, String varName, Value... values) throws TclException {
    Variable variable = interp.variable(varName);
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
  static void defineConstant(InterpInternals interp, String varName, Value value)
      throws TclException {
    interp.variable(varName).defineConstant(value);
  }

  @TclCommand("global")
  static void global(InterpInternals interp, Value... varName) throws TclException {
    if (interp.frame().procedure() == null) {
      return;
    }
    for (Value word : varName) {
      String name = word.toString();
      interp.variable(Names.tail(name)).linkTo(interp.globalFrame().variable(name));
    }
  }

  @TclCommand("variable")
  static void variable(InterpInternals interp, Words words) throws TclException {
    for (int i = 1; i < words.size(); i += 2) {
      Value initial = i + 1 < words.size() ? words.get(i + 1) : null;
      interp.variable(words.get(i).toString()).declare(initial);
    }
  }

  @TclCommand("upvar")
  static void upvar(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "?level? otherVar localVar ?otherVar localVar ...?");
    }
    boolean hasLevel = words.size() % 2 == 0;
    Frame other = frameAt(interp.frame(), hasLevel ? words.get(1) : CALLER);
    for (int i = hasLevel ? 2 : 1; i < words.size(); i += 2) {
      interp.variable(words.get(i + 1).toString()).linkTo(other.variable(words.get(i).toString()));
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

package org.piniontcl.commands.core.variable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Elements;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.service.Regexps;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.HashOrder;
import org.piniontcl.spi.text.Names;
import org.piniontcl.spi.text.Options;

/** The subcommands of {@code array} that take the array as a whole. */
final class ArrayCommands {
  @TclCommand("array exists")
  static boolean exists(InterpInternals interp, String arrayName) throws TclException {
    return interp.variable(arrayName).array() != null;
  }

  @TclCommand("array size")
  static int size(InterpInternals interp, String arrayName) throws TclException {
    Elements array = interp.variable(arrayName).array();
    return array == null ? 0 : array.size();
  }

  @TclCommand(value = "array names", usage = "arrayName ?mode? ?pattern?")
  static List<Value> names(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2 || words.size() > 4) {
      throw words.wrongArgs(1, "arrayName ?mode? ?pattern?");
    }
    Elements array = interp.variable(words.get(1).toString()).array();
    String mode =
        words.size() == 4
            ? Options.choose(words.get(2), "option", "-exact", "-glob", "-regexp")
            : "-glob";
    if (array == null) {
      return List.of();
    }
    Value pattern = words.get(words.size() - 1);
    List<String> keys = words.size() == 2 ? array.keys() : matching(interp, array, mode, pattern);
    List<Value> names = new ArrayList<>(keys.size());
    for (String key : keys) {
      names.add(Value.of(key));
    }
    return names;
  }

  private static List<String> matching(
      InterpInternals interp, Elements array, String mode, Value pattern) throws TclException {
    String text = pattern.toString();
    if (mode.equals("-exact") || (mode.equals("-glob") && Glob.isLiteral(text))) {
      return array.contains(text) ? List.of(text) : List.of();
    }
    boolean regexp = mode.equals("-regexp");
    List<String> keys = new ArrayList<>();
    for (String key : array.keys()) {
      if (regexp
          ? Regexps.of(interp).find(pattern, Value.of(key), false) != null
          : Glob.matches(interp, text, key, false)) {
        keys.add(key);
      }
    }
    return keys;
  }

  @TclCommand("array get")
  static Value get(InterpInternals interp, String arrayName, Optional<Value> pattern)
      throws TclException {
    Variable variable = interp.variable(arrayName);
    Elements array = variable.array();
    if (array == null) {
      return Value.empty();
    }
    Value[] untraced = pattern.isPresent() ? null : array.untracedPairs();
    if (untraced != null) {
      return ListValue.wrap(untraced);
    }
    List<String> keys =
        pattern.isPresent() ? matching(interp, array, "-glob", pattern.get()) : array.keys();
    List<Value> pairs = new ArrayList<>(2 * keys.size());
    for (String key : keys) {
      try {
        Value value = variable.element(key).get();
        pairs.add(Value.of(key));
        pairs.add(value);
      } catch (TclException unreadable) {
        // A trace may take an element away, but not the array.
        if (variable.array() == null) {
          throw unreadable;
        }
      }
    }
    return Value.list(pairs);
  }

  @TclCommand("array set")
  static void set(InterpInternals interp, String arrayName, Value list) throws TclException {
    Variable variable = interp.variable(arrayName);
    Elements array = variable.array();
    List<Value> pairs = list.asList();
    if (pairs.size() % 2 != 0) {
      throw new TclException(
          "list must have an even number of elements", "TCL", "ARGUMENT", "FORMAT");
    }
    // Where a scalar is in the way, setting the first element tells of it.
    boolean isScalar =
        array == null && variable.peek() != null && Names.openParenthesis(arrayName) < 0;
    if (array == null && (pairs.isEmpty() || !isScalar)) {
      array = variable.makeArray("array set");
    }
    for (int i = 0; i < pairs.size(); i += 2) {
      String key = pairs.get(i).toString();
      if (array == null || !array.setUntraced(key, pairs.get(i + 1))) {
        // A trace may replace the array.
        array = null;
        variable.element(key).set(pairs.get(i + 1));
      }
    }
  }

  @TclCommand("array unset")
  static void unset(InterpInternals interp, String arrayName, Optional<Value> pattern)
      throws TclException {
    Variable variable = interp.variable(arrayName);
    Elements array = variable.array();
    if (array == null) {
      return;
    }
    if (pattern.isEmpty()) {
      variable.unset(false);
      return;
    }
    for (String key : matching(interp, array, "-glob", pattern.get())) {
      if (array.contains(key)) {
        variable.element(key).unset(false);
      }
    }
  }

  @TclCommand("array default")
  static Value defaultValue(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 3 || words.size() > 4) {
      throw words.wrongArgs(1, "option arrayName ?value?");
    }
    String option = Options.choose(words.get(1), "option", "get", "set", "exists", "unset");
    String name = words.get(2).toString();
    Variable variable = interp.variable(name);
    Elements array = variable.array();
    if (words.size() != (option.equals("set") ? 4 : 3)) {
      throw words.wrongArgs(2, option.equals("set") ? "arrayName value" : "arrayName");
    }
    if (option.equals("set")) {
      variable.makeArray("array default set").setDefaultValue(words.get(3));
      return Value.empty();
    }
    if (array == null && (option.equals("get") || variable.peek() != null)) {
      throw notArray(name);
    }
    Value value = array == null ? null : array.defaultValue();
    if (option.equals("exists")) {
      return Value.of(value != null);
    }
    if (option.equals("unset")) {
      if (array != null) {
        array.setDefaultValue(null);
      }
      return Value.empty();
    }
    if (value == null) {
      throw new TclException("array has no default value", "TCL", "READ", "ARRAY", "DEFAULT");
    }
    return value;
  }

  @TclCommand("array statistics")
  static String statistics(InterpInternals interp, String arrayName) throws TclException {
    return HashOrder.statistics(require(interp, arrayName).keys());
  }

  /** The array of this name, which must be one. */
  static Elements require(InterpInternals interp, String name) throws TclException {
    Elements array = interp.variable(name).array();
    if (array == null) {
      throw notArray(name);
    }
    return array;
  }

  private static TclException notArray(String name) {
    return new TclException("\"" + name + "\" isn't an array", "TCL", "LOOKUP", "ARRAY", name);
  }
}

package org.piniontcl.commands.java.bridge;

import java.util.List;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ObjectValue;

/**
 * The arguments of a command that takes {@code -noconvert} first.
 *
 * @param convert false if that option was given
 */
public record Call(boolean convert, List<Value> arguments) {
  public static Call of(List<Value> arguments) {
    // Reading a handle's text would keep it from being collected.
    String first = arguments.isEmpty() ? "" : ObjectValue.commandName(arguments.get(0));
    boolean option = first.length() > 1 && "-noconvert".startsWith(first);
    return new Call(!option, option ? arguments.subList(1, arguments.size()) : arguments);
  }

  public int size() {
    return arguments.size();
  }

  public Value get(int index) {
    return arguments.get(index);
  }

  public List<Value> from(int index) {
    return arguments.subList(index, arguments.size());
  }
}

package org.piniontcl.compiler.operation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.scope.DictScope;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Variable;

/** What bytecode does with variables whose names it learns only as it runs. */
public enum NamedAccess {
  /** name, ?key?: reads the variable or element. */
  GET,
  /** name, ?key?, value: sets it. */
  SET,
  /** name, ?key?: whether it is set. */
  EXISTS,
  /** name, path: opens a {@link DictScope}. */
  DICT_WITH,
  /** name, keys and names: opens a {@link DictScope}. */
  DICT_UPDATE,
  /** scope, outcome: closes the scope, and gives the outcome. */
  DICT_CLOSE;

  /** Whether it takes only values, and gives one. */
  public boolean givesValue() {
    return this == GET || this == SET || this == EXISTS;
  }

  /** Applies it to {@code count} operands of the stack. */
  public Object apply(Frame frame, @Nullable Object[] stack, int from, int count)
      throws TclException {
    return switch (this) {
      case GET -> variable(frame, stack, from, count).get();
      case SET -> variable(frame, stack, from, count - 1).set(Operands.at(stack, from + count - 1));
      case EXISTS -> Value.of(variable(frame, stack, from, count).exists());
      case DICT_WITH ->
          DictScope.with(frame, text(stack, from), Operands.copy(stack, from + 1, count - 1));
      case DICT_UPDATE ->
          DictScope.update(frame, text(stack, from), Operands.copy(stack, from + 1, count - 1));
      case DICT_CLOSE -> {
        ((DictScope) Objects.requireNonNull(stack[from])).close();
        yield Objects.requireNonNull(stack[from + 1]);
      }
    };
  }

  private static Variable variable(Frame frame, @Nullable Object[] stack, int from, int parts) {
    String name = text(stack, from);
    if (parts == 1) {
      return frame.variable(name);
    }
    String key = text(stack, from + 1);
    // The key starts at the first parenthesis, even if a substitution brought that.
    return name.indexOf('(') < 0
        ? frame.variable(name).element(key)
        : frame.variable(name + "(" + key + ")");
  }

  private static String text(@Nullable Object[] stack, int index) {
    return Operands.at(stack, index).toString();
  }
}

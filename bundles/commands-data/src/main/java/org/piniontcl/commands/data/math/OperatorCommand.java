package org.piniontcl.commands.data.math;

import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.parser.internal.LongWork;
import org.piniontcl.spi.math.Operator;

/** A command of {@code tcl::mathop}: its operator, extended to the arguments it may take. */
record OperatorCommand(Operator operator) implements Command {
  private static final int POLL_INTERVAL = 64;

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    return switch (operator) {
      case NOT -> unary(words, "boolean");
      case BIT_NOT -> unary(words, "integer");
      case REMAINDER -> binary(words, "integer integer");
      case SHIFT_LEFT, SHIFT_RIGHT -> binary(words, "integer shift");
      case NOT_EQUAL, STRING_NOT_EQUAL -> binary(words, "value value");
      case IN, NOT_IN -> binary(words, "value list");
      case ADD, BIT_OR, BIT_XOR -> withIdentity(words, Value.of(0));
      case MULTIPLY -> withIdentity(words, Value.of(1));
      case BIT_AND -> withIdentity(words, Value.of(-1));
      case SUBTRACT, DIVIDE -> withInverse(words);
      case POWER -> words.size() < 3 ? withIdentity(words, Value.of(1)) : fromRight(words);
      default -> Value.of(isOrdered(words));
    };
  }

  private Value unary(Words words, String usage) throws TclException {
    if (words.size() != 2) {
      throw words.wrongArgs(1, usage);
    }
    return operator.apply(words.get(1));
  }

  private Value binary(Words words, String usage) throws TclException {
    if (words.size() != 3) {
      throw words.wrongArgs(1, usage);
    }
    return operator.apply(words.get(1), words.get(2));
  }

  private Value withIdentity(Words words, Value identity) throws TclException {
    return switch (words.size()) {
      case 1 -> identity;
      case 2 -> operator.apply(words.get(1), identity);
      default -> fromLeft(words);
    };
  }

  private Value withInverse(Words words) throws TclException {
    return switch (words.size()) {
      case 1 -> throw words.wrongArgs(1, "value ?value ...?");
      case 2 ->
          operator == Operator.SUBTRACT
              ? Operator.NEGATE.apply(words.get(1))
              : operator.apply(Value.of(1.0), words.get(1));
      default -> fromLeft(words);
    };
  }

  private Value fromLeft(Words words) throws TclException {
    Value result = words.get(1);
    for (int i = 2; i < words.size(); i++) {
      result = operator.apply(result, words.get(i));
    }
    return result;
  }

  private Value fromRight(Words words) throws TclException {
    Value result = words.get(words.size() - 1);
    for (int i = words.size() - 2; i > 0; i--) {
      result = operator.apply(words.get(i), result);
    }
    return result;
  }

  private boolean isOrdered(Words words) throws TclException {
    for (int i = 2; i < words.size(); i++) {
      if (!operator.test(words.get(i - 1), words.get(i))) {
        return false;
      }
      if (i % POLL_INTERVAL == 0) {
        LongWork.poll();
      }
    }
    return true;
  }
}

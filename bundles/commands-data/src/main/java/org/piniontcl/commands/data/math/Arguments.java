package org.piniontcl.commands.data.math;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.Numbers;

/** Checks the arguments of math functions, whose errors differ from those of other commands. */
final class Arguments {
  private Arguments() {}

  static void checkCount(Words words, int least, int most) throws TclException {
    int count = words.size() - 1;
    if (count < least || count > most) {
      String name = words.get(0).toString();
      int qualifier = name.lastIndexOf("::");
      throw new TclException(
          (count < least ? "not enough" : "too many")
              + " arguments for math function \""
              + name.substring(qualifier < 0 ? 0 : qualifier + 2)
              + "\"",
          "TCL",
          "WRONGARGS");
    }
  }

  /** The argument as an integer or a double, of which NaN is an error. */
  static Value number(Value argument) throws TclException {
    Value number = numberOrNaN(argument);
    if (number instanceof DoubleValue) {
      Numbers.toDouble(number); // Refuses NaN.
    }
    return number;
  }

  /** The argument as a double, which may be NaN. */
  static double doubleOrNaN(Value argument) throws TclException {
    Value number = numberOrNaN(argument);
    return number instanceof DoubleValue floating ? floating.value : number.asDouble();
  }

  private static Value numberOrNaN(Value argument) throws TclException {
    Value number = Numbers.parse(argument);
    if (number == null) {
      throw Numbers.expected("number", argument);
    }
    return number;
  }
}

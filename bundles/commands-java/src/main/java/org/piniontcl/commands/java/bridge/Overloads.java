package org.piniontcl.commands.java.bridge;

import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.reflect.Types;
import org.piniontcl.spi.text.Options;

/** Chooses among methods or constructors of one name. */
final class Overloads {
  private final ConversionCost fit;

  /**
   * What to call.
   *
   * @param spread whether the last arguments are to be gathered into its array parameter
   */
  record Choice<E extends Executable>(E member, boolean spread) {
    /** The declared type of the parameter that takes an argument. */
    Type parameter(int index) {
      Type[] generic = member.getGenericParameterTypes();
      // An inner class's constructor has a parameter that its generic signature leaves out.
      Type[] types =
          generic.length == member.getParameterCount() ? generic : member.getParameterTypes();
      int last = types.length - 1;
      return spread && index >= last ? Types.element(types[last], 0) : types[index];
    }
  }

  Overloads(ConversionCost fit) {
    this.fit = fit;
  }

  /**
   * As in Java, variable arity is the last resort.
   *
   * @param what names the members in an error
   */
  <E extends Executable> Choice<E> choose(List<E> members, List<Argument> arguments, String what)
      throws TclException {
    List<Choice<E>> fixed = new ArrayList<>();
    List<Choice<E>> spread = new ArrayList<>();
    for (E member : members) {
      if (member.getParameterCount() == arguments.size() && !splitsText(member, arguments)) {
        fixed.add(new Choice<>(member, false));
      }
      if (member.isVarArgs() && arguments.size() >= member.getParameterCount() - 1) {
        spread.add(new Choice<>(member, true));
      }
    }
    if (fixed.size() + spread.size() == 1) {
      // Converting the arguments will say what is wrong with them.
      return fixed.isEmpty() ? spread.get(0) : fixed.get(0);
    }
    List<Choice<E>> best = cheapest(fixed, arguments);
    best = best.isEmpty() ? cheapest(spread, arguments) : best;
    if (best.isEmpty()) {
      String fault =
          fixed.isEmpty() && spread.isEmpty()
              ? " takes " + arguments.size() + (arguments.size() == 1 ? " argument" : " arguments")
              : " takes these arguments";
      throw failure("no " + what + fault, members, "NONE");
    }
    for (Choice<E> choice : best) {
      if (best.stream().allMatch(other -> isAsSpecific(choice, other, arguments.size()))) {
        return choice;
      }
    }
    throw failure("ambiguous " + what, best.stream().map(Choice::member).toList(), "AMBIGUOUS");
  }

  /** The member with just these parameters. */
  <E extends Executable> Choice<E> exactly(
      List<E> members, List<Class<?>> parameters, int count, String what) throws TclException {
    for (E member : members) {
      if (List.of(member.getParameterTypes()).equals(parameters)) {
        if (count == parameters.size() || (member.isVarArgs() && count >= parameters.size() - 1)) {
          return new Choice<>(member, count != parameters.size());
        }
        throw new TclException(
            "wrong # args for \""
                + Types.signature(member)
                + "\": expected "
                + parameters.size()
                + " but got "
                + count,
            "TCL",
            "WRONGARGS");
      }
    }
    throw failure("no " + what + " has that signature", members, "NONE");
  }

  /** Only a real array fills a variable-arity parameter: "a b" must stay one argument. */
  private static boolean splitsText(Executable member, List<Argument> arguments) {
    int last = arguments.size() - 1;
    return member.isVarArgs()
        && !arguments.get(last).isInstanceOf(member.getParameterTypes()[last]);
  }

  private <E extends Executable> List<Choice<E>> cheapest(
      List<Choice<E>> choices, List<Argument> arguments) throws TclException {
    List<Choice<E>> best = new ArrayList<>();
    long least = ConversionCost.NEVER - 1L;
    for (Choice<E> choice : choices) {
      long cost = cost(choice, arguments);
      if (cost < least) {
        best.clear();
        least = cost;
      }
      if (cost == least) {
        best.add(choice);
      }
    }
    return best;
  }

  private long cost(Choice<?> choice, List<Argument> arguments) throws TclException {
    Class<?> owner = choice.member().getDeclaringClass();
    // In these classes an int is a character or a capacity, which is not what 65 means to a script.
    boolean textFirst =
        CharSequence.class.isAssignableFrom(owner)
            || (Appendable.class.isAssignableFrom(owner)
                && !OutputStream.class.isAssignableFrom(owner));
    long total =
        isThreadWithoutTask(choice.member()) || parsesBox(choice.member())
            ? ConversionCost.NEVER / 2
            : 0;
    for (int i = 0; i < arguments.size() && total < ConversionCost.NEVER; i++) {
      total += fit.cost(arguments.get(i), choice.parameter(i), textFirst);
    }
    return total;
  }

  /** The one place where a word that could be a name or a command is surely the command. */
  private static boolean isThreadWithoutTask(Executable member) {
    return member instanceof Constructor<?>
        && member.getDeclaringClass() == Thread.class
        && !List.of(member.getParameterTypes()).contains(Runnable.class);
  }

  /** Tcl reads its own numbers and booleans better: to Java, 1 is false and 0x10 is no number. */
  private static boolean parsesBox(Executable member) {
    Class<?> owner = member.getDeclaringClass();
    return owner != String.class
        && Types.isScalar(owner)
        && (member instanceof Constructor<?> || member.getName().equals("valueOf"))
        && List.of(member.getParameterTypes()).equals(List.of(String.class));
  }

  private static boolean isAsSpecific(Choice<?> one, Choice<?> other, int count) {
    for (int i = 0; i < count; i++) {
      if (!Types.raw(other.parameter(i)).isAssignableFrom(Types.raw(one.parameter(i)))) {
        return false;
      }
    }
    return true;
  }

  private static TclException failure(
      String message, List<? extends Executable> members, String reason) {
    String[] signatures =
        members.stream()
            .map(member -> Value.list(Types.signature(member)).toString())
            .sorted()
            .toArray(String[]::new);
    String advice = signatures.length == 0 ? "" : ": could be " + Options.alternatives(signatures);
    return new TclException(message + advice, "TCL", "JAVA", "OVERLOAD", reason);
  }
}

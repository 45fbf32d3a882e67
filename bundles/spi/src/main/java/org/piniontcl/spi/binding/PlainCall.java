package org.piniontcl.spi.binding;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/**
 * How a call with a known number of words reaches a method that neither takes the interpreter nor
 * returns work for it. Compiled code passes such a method its arguments as it has them, unboxed.
 *
 * @param method returns a {@code long}, {@code double}, {@code boolean} or {@code Value}
 * @param arguments one for each of the handle's parameters
 * @param isPure whether it is declared to have no effects
 */
public record PlainCall(MethodHandle method, List<Argument> arguments, boolean isPure) {
  /** What one parameter gets. */
  public sealed interface Argument {}

  /** One of the call's words, in an {@code Optional} if it is wrapped. */
  public record Word(int index, Conversion conversion, boolean wrapped) implements Argument {}

  /** The default of a word that was left out. */
  public record Fallback(Value word, Conversion conversion) implements Argument {}

  /** An empty {@code Optional}. */
  public record Absent() implements Argument {}

  /** The words from one on, in an array. */
  public record Rest(int start) implements Argument {}

  /** All of the call's {@code Words}. */
  public record Whole() implements Argument {}

  /**
   * Null unless the method is plain, takes this many words, and needs only a conversion of each.
   */
  static @Nullable PlainCall of(Binding binding, Object target, int words) {
    Signature signature = binding.signature();
    if (!signature.isPlain(binding.method())
        || signature.options() != null
        || words < signature.fewest()
        || words > signature.most()) {
      return null;
    }
    List<Argument> arguments = new ArrayList<>();
    for (Signature.Source source : signature.sources()) {
      Argument argument = source.in(words);
      if (argument == null) {
        return null;
      }
      arguments.add(argument);
    }
    try {
      return new PlainCall(
          CallHandles.plain(binding.method(), target), List.copyOf(arguments), binding.pure());
    } catch (ReflectiveOperationException unreachable) {
      throw new IllegalStateException(unreachable);
    }
  }

  public boolean takesWords() {
    return arguments.size() == 1 && arguments.get(0) instanceof Whole;
  }
}

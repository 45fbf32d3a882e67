package org.piniontcl.jit.emit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.engine.tiering.Profile;

/**
 * Something on the operand stack that is yet to be computed: the code that would push it.
 *
 * @param height how deep the tree of operands beneath it is
 * @param constant its value, if that is known
 * @param position where on the operand stack in memory it is already, or -1
 * @param shortcut a cheaper way to have it in another form than by converting it
 * @param lowBits for integer arithmetic, code that pushes just the last 64 bits of its result
 */
public record Operand(
    Representation form,
    Runnable code,
    int height,
    @Nullable Value constant,
    int position,
    @Nullable Operand shortcut,
    @Nullable Runnable lowBits) {

  public static Operand of(Representation form, Runnable code, Operand... inputs) {
    int height = 0;
    for (Operand input : inputs) {
      height = Math.max(height, input.height + 1);
    }
    return new Operand(form, code, height, null, -1, null, null);
  }

  /** A call's second word, if it has a constant one, which may be a subcommand. */
  public static @Nullable Value second(List<Operand> words) {
    return words.size() > 1 ? words.get(1).constant() : null;
  }

  public Operand orAs(Representation other, Runnable otherCode) {
    return new Operand(form, code, height, constant, position, of(other, otherCode), lowBits);
  }

  public Operand knownToBe(@Nullable Value value) {
    return new Operand(form, code, height, value, position, shortcut, lowBits);
  }

  public Operand withLowBits(@Nullable Runnable bits) {
    return new Operand(form, code, height, constant, position, shortcut, bits);
  }

  public boolean hasShortcut(Representation other) {
    return shortcut != null && shortcut.form == other;
  }

  /** Whether computing it can neither fail nor cost anything. */
  public boolean isTrivial() {
    return constant != null || position >= 0;
  }

  /** The kinds of number that it may spell, given those that it has been seen to. */
  public int kinds(int seen) {
    if (form == Representation.LONG || form == Representation.BOOLEAN) {
      return Profile.INTEGER;
    } else if (form == Representation.DOUBLE) {
      return Profile.DOUBLE;
    } else if (constant != null) {
      Value number = Numbers.parse(constant);
      return number instanceof IntValue
          ? Profile.INTEGER
          : number instanceof DoubleValue ? Profile.DOUBLE : Profile.OTHER;
    }
    // Code that has not run yet most likely works on integers.
    return seen == 0 ? Profile.INTEGER : seen;
  }
}

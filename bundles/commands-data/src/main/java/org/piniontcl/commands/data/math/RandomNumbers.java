package org.piniontcl.commands.data.math;

import java.util.concurrent.ThreadLocalRandom;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.Numbers;

/**
 * {@code rand} and {@code srand} of one interpreter: Park and Miller's "minimal standard"
 * generator, so that a seed gives the same numbers as in Tcl.
 */
final class RandomNumbers {
  private static final long MODULUS = Integer.MAX_VALUE;
  private static final long MULTIPLIER = 16_807;

  /** Moves a seed off the two values at which the generator would stick. */
  private static final long SCRAMBLE = 123_459_876;

  /** From 1 to below the modulus; zero until the first use. */
  private long state;

  Value rand(Interp interp, Words words) throws TclException {
    Arguments.checkCount(words, 0, 0);
    if (state == 0) {
      state = ThreadLocalRandom.current().nextLong(1, MODULUS);
    }
    return next();
  }

  Value srand(Interp interp, Words words) throws TclException {
    Arguments.checkCount(words, 1, 1);
    long seed = ExactMath.lowBits(Numbers.toInteger(words.get(1))).asLong() & MODULUS;
    state = seed == 0 || seed == MODULUS ? seed ^ SCRAMBLE : seed;
    return next();
  }

  private Value next() {
    state = state * MULTIPLIER % MODULUS;
    return Value.of((double) state * (1.0 / (double) MODULUS));
  }
}

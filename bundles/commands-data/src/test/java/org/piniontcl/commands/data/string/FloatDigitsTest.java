package org.piniontcl.commands.data.string;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FloatDigitsTest {
  @Test
  void theShortcutsRoundAsExactArithmeticDoes() {
    Random random = new Random(3);
    for (int i = 0; i < 20_000; i++) {
      // Short decimals that end in 5 lie next to a tie.
      double number =
          Double.parseDouble(random.nextInt(100_000) + "5e" + (random.nextInt(20) - 12));
      int places = random.nextInt(12);
      BigDecimal exact = new BigDecimal(number);
      assertEquals(
          exact.setScale(places, RoundingMode.HALF_EVEN).toPlainString(),
          FloatDigits.fixed(number, places, false));
      assertEquals(
          exact.round(new MathContext(places + 1, RoundingMode.HALF_EVEN)).stripTrailingZeros(),
          new BigDecimal(FloatDigits.scientific(number, places, false)).stripTrailingZeros());
    }
  }
}

package org.piniontcl.parser.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The JDK is the judge. No assertion prints its operands, which have a million bits. */
class BigIntegersTest {
  private static final int[][] SIZES = {
    {400_000, 390_000}, {900_000, 100_000}, {700_000, 360_000}, {500_000, 100}, {400_100, 400_000}
  };

  private final Random random = new Random(1);

  @Test
  void productsAndQuotients() {
    for (int[] size : SIZES) {
      BigInteger a = signed(size[0]);
      BigInteger b = signed(size[1]);
      BigInteger product = a.multiply(b);
      String sizes = Arrays.toString(size);
      assertTrue(product.equals(BigIntegers.multiply(a, b)), sizes);
      assertDivides(a, b, sizes);
      assertDivides(b, a, sizes);
      // Just short of a multiple is where the estimate of a quotient is too high.
      assertDivides(product.abs().subtract(BigInteger.ONE), a, sizes);
    }
  }

  @Test
  void powers() {
    for (int base : new int[] {-3, 4, -12}) {
      BigInteger number = BigInteger.valueOf(base);
      assertTrue(number.pow(400_001).equals(BigIntegers.pow(number, 400_001)), "base " + base);
    }
  }

  @Test
  void digits() {
    for (int radix : new int[] {10, 16}) {
      String digits = "7" + "0".repeat(100_000) + new BigInteger(150_000, random).toString(radix);
      BigInteger number = BigIntegers.parse(digits, radix);
      assertTrue(digits.equals(number.toString(radix)), "read in radix " + radix);
      assertTrue(("-" + digits).equals(BigIntegers.toString(number.negate(), radix)), "printed");
    }
  }

  private static void assertDivides(BigInteger a, BigInteger b, String sizes) {
    assertTrue(Arrays.equals(a.divideAndRemainder(b), BigIntegers.divideAndRemainder(a, b)), sizes);
  }

  private BigInteger signed(int bits) {
    BigInteger magnitude = new BigInteger(bits, random);
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }
}

package org.piniontcl.commands.data.binary;

import java.math.BigInteger;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BigValue;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.Numbers;

/** How a numeric field lays its numbers out. */
record NumberType(int size, boolean floating, boolean bigEndian) {
  private static final boolean NATIVE_BIG = ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN);

  static @Nullable NumberType of(int letter) {
    boolean bigEndian =
        switch (letter) {
          case 't', 'n', 'm', 'f', 'd' -> NATIVE_BIG;
          default -> letter < 'a';
        };
    return switch (letter) {
      case 'c' -> new NumberType(1, false, bigEndian);
      case 's', 'S', 't' -> new NumberType(2, false, bigEndian);
      case 'i', 'I', 'n' -> new NumberType(4, false, bigEndian);
      case 'w', 'W', 'm' -> new NumberType(8, false, bigEndian);
      case 'r', 'R', 'f' -> new NumberType(4, true, bigEndian);
      case 'q', 'Q', 'd' -> new NumberType(8, true, bigEndian);
      default -> null;
    };
  }

  void write(Value number, byte[] bytes, int at) throws TclException {
    long bits = bits(number);
    for (int i = 0; i < size; i++) {
      bytes[at + (bigEndian ? size - 1 - i : i)] = (byte) (bits >> 8 * i);
    }
  }

  Value read(byte[] bytes, int at, boolean unsigned) {
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits = bits << 8 | (bytes[at + (bigEndian ? i : size - 1 - i)] & 0xFF);
    }
    if (floating) {
      return Value.of(size == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits));
    }
    if (unsigned) {
      return bits >= 0
          ? Value.of(bits)
          : Value.of(BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(Long.SIZE - 1));
    }
    int unused = Long.SIZE - 8 * size;
    return Value.of(bits << unused >> unused);
  }

  /** Java rounds the number halfway between the greatest float and infinity up; Tcl, down. */
  private static float narrow(double number) {
    boolean halfway = Math.abs(number) == (double) Float.MAX_VALUE + Math.ulp(Float.MAX_VALUE) / 2;
    return halfway ? Math.copySign(Float.MAX_VALUE, (float) number) : (float) number;
  }

  private long bits(Value value) throws TclException {
    if (floating) {
      // Unlike in arithmetic, NaN is welcome here.
      double number = Numbers.parse(value) instanceof DoubleValue d ? d.value : value.asDouble();
      return size == 4
          ? Float.floatToRawIntBits(narrow(number))
          : Double.doubleToRawLongBits(number);
    }
    Value integer = Numbers.toInteger(value);
    return integer instanceof BigValue big ? big.value.longValue() : integer.asLong();
  }
}

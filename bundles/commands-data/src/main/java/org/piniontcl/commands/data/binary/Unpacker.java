package org.piniontcl.commands.data.binary;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.api.internal.value.Strings;

/** One run of {@code binary scan}. */
final class Unpacker extends Fields {
  private final BytesValue data;
  private int cursor;

  Unpacker(String format, Value[] variables, BytesValue data) {
    super(format, variables);
    this.data = data;
  }

  /** Sets variables until the data runs short, and tells how many. */
  int run(Interp interp) throws TclException {
    int assigned = 0;
    while (nextField()) {
      if (move()) {
        continue;
      }
      NumberType numberType = "aACbBhH".indexOf(type) < 0 ? numberType() : null;
      Value variable = nextArgument();
      Value value = numberType == null ? unpackText() : unpackNumbers(numberType);
      if (value == null) {
        break;
      }
      interp.setVariable(variable.toString(), value);
      assigned++;
    }
    return assigned;
  }

  /** Obeys the field if it only moves the cursor. */
  private boolean move() throws TclException {
    long target;
    switch (type) {
      case 'x' -> target = cursor + count(remaining());
      case 'X' -> target = cursor - count(cursor);
      case '@' -> target = position(data.length());
      default -> {
        return false;
      }
    }
    cursor = (int) Math.max(0, Math.min(target, data.length()));
    return true;
  }

  private @Nullable Value unpackText() throws TclException {
    return type == 'a' || type == 'A' || type == 'C' ? unpackString() : unpackDigits();
  }

  private @Nullable Value unpackString() {
    int start = cursor;
    if (!advance(count(remaining()))) {
      return null;
    }
    int end = type == 'C' ? start : cursor;
    while (type == 'C' && end < cursor && data.byteAt(end) != 0) {
      end++;
    }
    while (type == 'A' && end > start && (data.byteAt(end - 1) & ~' ') == 0) {
      end--;
    }
    return Strings.substring(data, start, end);
  }

  private @Nullable Value unpackDigits() throws TclException {
    int bits = digitBits();
    long wanted = count(remaining() * 8L / bits);
    int start = cursor;
    if (!advance((wanted * bits + 7) / 8)) {
      return null;
    }
    byte[] digits = new byte[Sizes.checkString(wanted)];
    for (int i = 0; i < digits.length; i++) {
      long bit = (long) i * bits;
      int digit = data.byteAt(start + (int) (bit / 8)) >> digitShift(bit) & ((1 << bits) - 1);
      digits[i] = (byte) Character.forDigit(digit, 16);
    }
    return Value.of(new String(digits, StandardCharsets.ISO_8859_1));
  }

  private @Nullable Value unpackNumbers(NumberType numberType) throws TclException {
    int size = numberType.size();
    long wanted = count(remaining() / size);
    int start = cursor;
    if (!advance(wanted * size)) {
      return null;
    }
    if (count == NO_COUNT) {
      return numberType.read(data.array(), start, unsigned);
    }
    Value[] numbers = new Value[Sizes.checkList(wanted)];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = numberType.read(data.array(), start + i * size, unsigned);
    }
    return ListValue.wrap(numbers);
  }

  private boolean advance(long size) {
    if (size > remaining()) {
      return false;
    }
    cursor += (int) size;
    return true;
  }

  private int remaining() {
    return data.length() - cursor;
  }
}

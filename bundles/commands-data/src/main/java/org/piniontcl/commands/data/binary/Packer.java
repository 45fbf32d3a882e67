package org.piniontcl.commands.data.binary;

import java.util.Arrays;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.api.internal.value.Strings;

/** One run of {@code binary format}. */
final class Packer extends Fields {
  private byte[] bytes = new byte[16];
  private int cursor;
  private int length;

  Packer(String format, Value[] arguments) {
    super(format, arguments);
  }

  Value run() throws TclException {
    while (nextField()) {
      switch (type) {
        case 'a', 'A' -> packString(nextArgument());
        case 'b', 'B', 'h', 'H' -> packDigits(nextArgument().toString());
        case 'x' -> packZeros();
        case 'X' -> moveTo(Math.max(0, cursor - count(cursor)));
        case '@' -> moveTo(position(length));
        default -> packNumbers(numberType(), nextArgument());
      }
    }
    return BytesValue.wrap(bytes, length);
  }

  private void packString(Value string) throws TclException {
    int available = Strings.length(string);
    int start = claim(count(available), type == 'a' ? 0 : ' ');
    int copied = Math.min(available, cursor - start);
    if (string instanceof BytesValue source) {
      System.arraycopy(source.array(), 0, bytes, start, copied);
    } else {
      for (int i = 0; i < copied; i++) {
        bytes[start + i] = (byte) Strings.codePointAt(string, i);
      }
    }
  }

  private void packDigits(String digits) throws TclException {
    int bits = digitBits();
    long wanted = count(digits.length());
    int start = claim((wanted * bits + 7) / 8, 0);
    for (int i = 0; i < Math.min(wanted, digits.length()); i++) {
      char c = digits.charAt(i);
      int digit = c < 0x80 ? Character.digit(c, 1 << bits) : -1;
      if (digit < 0) {
        String kind = bits == 1 ? "binary" : "hexadecimal";
        throw new TclException("expected " + kind + " string but got \"" + digits + "\" instead");
      }
      long bit = (long) i * bits;
      bytes[start + (int) (bit / 8)] |= (byte) (digit << digitShift(bit));
    }
  }

  private void packZeros() throws TclException {
    if (count == ALL) {
      throw new TclException("cannot use \"*\" in format string with \"x\"");
    }
    claim(count(0), 0);
  }

  private void packNumbers(NumberType numberType, Value argument) throws TclException {
    int size = numberType.size();
    if (count == NO_COUNT) {
      int start = claim(size, 0);
      numberType.write(argument, bytes, start);
      return;
    }
    ListValue numbers = ListValue.from(argument);
    long wanted = count(numbers.size());
    if (wanted > numbers.size()) {
      throw new TclException("number of elements in list does not match count");
    }
    int start = claim(wanted * size, 0);
    for (int i = 0; i < wanted; i++) {
      numberType.write(numbers.get(i), bytes, start + i * size);
    }
  }

  /** Fills so many bytes at the cursor, moves past them, and gives the offset of the first. */
  private int claim(long size, int filler) throws TclException {
    int start = cursor;
    moveTo(start + size);
    Arrays.fill(bytes, start, cursor, (byte) filler);
    return start;
  }

  private void moveTo(long position) throws TclException {
    if (position > bytes.length) {
      int doubled = (int) Math.min(2L * bytes.length, Sizes.MAX_STRING);
      bytes = Arrays.copyOf(bytes, Math.max(Sizes.checkString(position), doubled));
    }
    cursor = (int) position;
    length = Math.max(length, cursor);
  }
}

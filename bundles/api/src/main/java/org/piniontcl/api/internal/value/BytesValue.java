package org.piniontcl.api.internal.value;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/**
 * A string of characters up to U+00FF, one in each byte: binary data, or such text that is being
 * appended to. It is a prefix of an array that longer values may share.
 */
public final class BytesValue extends CachingValue {
  private final byte[] bytes;
  private final int length;
  private final @Nullable AppendClaim tail;
  private final boolean binary;
  private @Nullable StringValue text;

  private BytesValue(byte[] bytes, int length, @Nullable AppendClaim tail, boolean binary) {
    this.bytes = bytes;
    this.length = length;
    this.tail = tail;
    this.binary = binary;
  }

  /** Takes the array, which nobody may change afterwards. */
  public static BytesValue wrap(byte[] bytes) {
    return new BytesValue(bytes, bytes.length, null, true);
  }

  /** Takes the array, of which the first {@code length} bytes count. */
  public static BytesValue wrap(byte[] bytes, int length) {
    return new BytesValue(bytes, length, null, true);
  }

  /** The value's characters as bytes; one above U+00FF is an error. */
  public static BytesValue from(Value value) throws TclException {
    return value instanceof BytesValue same ? same : convert(Strings.text(value));
  }

  private static BytesValue convert(StringValue source) throws TclException {
    if (source.parsed instanceof BytesValue known) {
      return known;
    }
    String string = source.toString();
    int wide = firstWide(string);
    if (wide >= 0) {
      throw new TclException(
          "expected code point values below 0xff but value at byte offset "
              + wide
              + " was 0x"
              + Integer.toHexString(string.codePointAt(wide)),
          "TCL",
          "VALUE",
          "BYTES");
    }
    BytesValue converted = ofLatin1(string);
    converted.text = source;
    source.parsed = converted;
    return converted;
  }

  static BytesValue ofLatin1(String string) {
    return new BytesValue(
        string.getBytes(StandardCharsets.ISO_8859_1), string.length(), null, false);
  }

  /** Takes the array, for a value that is binary data if this one is, and else text. */
  public BytesValue derive(byte[] derived) {
    return new BytesValue(derived, derived.length, null, binary);
  }

  /** Whether it was made of binary data alone. */
  public boolean isBinary() {
    return binary;
  }

  /** Where the first character above U+00FF is, or -1. */
  static int firstWide(String string) {
    for (int i = 0; i < string.length(); i++) {
      if (string.charAt(i) > 0xff) {
        return i;
      }
    }
    return -1;
  }

  public int length() {
    return length;
  }

  public byte byteAt(int index) {
    return bytes[index];
  }

  /** A copy of the bytes. */
  public byte[] toArray() {
    return Arrays.copyOf(bytes, length);
  }

  /** The bytes themselves, to be read only, and only up to {@link #length}. */
  public byte[] array() {
    return bytes;
  }

  /** A read-only buffer over the bytes, which copies nothing. */
  public ByteBuffer view() {
    return ByteBuffer.wrap(bytes, 0, length).slice().asReadOnlyBuffer();
  }

  /** The bytes from {@code from} up to, but without, {@code to}. */
  public BytesValue slice(int from, int to) {
    return to - from == length ? this : derive(Arrays.copyOfRange(bytes, from, to));
  }

  BytesValue append(BytesValue suffix) {
    AppendClaim owner = claim(suffix.length);
    byte[] target = owner != null ? bytes : grown(suffix.length);
    System.arraycopy(suffix.bytes, 0, target, length, suffix.length);
    return extended(target, suffix.length, owner, suffix.binary);
  }

  @SuppressWarnings("deprecation") // The low byte of each character is just what is wanted.
  BytesValue appendLatin1(String suffix) {
    int count = suffix.length();
    AppendClaim owner = claim(count);
    byte[] target = owner != null ? bytes : grown(count);
    suffix.getBytes(0, count, target, length);
    return extended(target, count, owner, false);
  }

  private @Nullable AppendClaim claim(int count) {
    return tail != null && count <= bytes.length - length && tail.claim(length, length + count)
        ? tail
        : null;
  }

  private byte[] grown(int count) {
    byte[] larger = new byte[Sizes.withRoom((long) length + count)];
    System.arraycopy(bytes, 0, larger, 0, length);
    return larger;
  }

  private BytesValue extended(
      byte[] target, int count, @Nullable AppendClaim owner, boolean binarySuffix) {
    return new BytesValue(
        target,
        length + count,
        owner != null ? owner : new AppendClaim(length + count),
        binary && binarySuffix);
  }

  @Override
  StringValue text() {
    StringValue known = text;
    if (known == null) {
      known = new StringValue(new String(bytes, 0, length, StandardCharsets.ISO_8859_1));
      text = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return text().toString();
  }

  boolean hasString() {
    return text != null;
  }
}

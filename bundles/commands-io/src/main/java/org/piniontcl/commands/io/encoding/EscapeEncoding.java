package org.piniontcl.commands.io.encoding;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An encoding in the manner of ISO 2022: escape sequences shift between tables. */
final class EscapeEncoding extends Encoding {
  /** So that the longest sequences and a character fit in {@link Encoder#MAX_BYTES}. */
  private static final int MAX_SEQUENCE = 7;

  /** A table, and the bytes that shift to it. */
  record Subset(TableEncoding encoding, String sequence) {}

  private final String opening;
  private final String closing;
  private final List<Subset> subsets;

  /** The sequence of each subset in turn, and then any others. */
  private final List<String> sequences = new ArrayList<>();

  /** The text starts and ends in the first subset. */
  EscapeEncoding(String name, String opening, String closing, List<Subset> subsets) {
    super(name);
    this.opening = opening;
    this.closing = closing;
    this.subsets = subsets;
    subsets.forEach(subset -> sequences.add(subset.sequence));
    sequences.addAll(List.of(opening, closing));
    sequences.removeIf(String::isEmpty);
    if (subsets.isEmpty() || sequences.stream().anyMatch(each -> each.length() > MAX_SEQUENCE)) {
      throw new IllegalArgumentException("no subsets, or too long a sequence");
    }
  }

  @Override
  public boolean isAsciiCompatible() {
    return false;
  }

  @Override
  public Decoder newDecoder() {
    return new EscapeDecoder();
  }

  @Override
  public Encoder newEncoder() {
    return new EscapeEncoder();
  }

  private final class EscapeDecoder extends Decoder {
    private int current;

    EscapeDecoder() {
      super(false);
    }

    @Override
    public int state() {
      return current;
    }

    @Override
    public void setState(int state) {
      current = state;
    }

    @Override
    int read(byte[] bytes, int at, int end, boolean endOfInput, Profile profile) {
      int longestBegun = 0;
      for (int i = 0; i < sequences.size(); i++) {
        String sequence = sequences.get(i);
        int matched = matchedLength(sequence, bytes, at, end);
        if (matched == sequence.length()) {
          current = i < subsets.size() ? i : current;
          return take(matched, SHIFT);
        }
        longestBegun = matched > 0 ? Math.max(longestBegun, sequence.length()) : longestBegun;
      }
      TableEncoding table = subsets.get(current).encoding;
      int length = longestBegun > 0 ? longestBegun : table.lengthOf(bytes[at]);
      if (end - at < length) {
        return endOfInput ? invalid(end - at, REPLACEMENT, profile) : INCOMPLETE;
      }
      int c = longestBegun > 0 ? CodeTable.NONE : table.characterAt(bytes, at, length);
      return c == CodeTable.NONE ? invalid(length, REPLACEMENT, profile) : take(length, c);
    }

    private int matchedLength(String sequence, byte[] bytes, int at, int end) {
      int most = Math.min(sequence.length(), end - at);
      int matched = 0;
      while (matched < most && bytes[at + matched] == (byte) sequence.charAt(matched)) {
        matched++;
      }
      return matched;
    }
  }

  private final class EscapeEncoder extends Encoder {
    private Subset current = subsets.get(0);
    private boolean opened;

    EscapeEncoder() {
      super(false);
    }

    @Override
    boolean write(int c, ByteBuffer out, Profile profile) {
      Subset subset = subsetWith(c);
      if (subset == null && profile == Profile.STRICT) {
        return false;
      }
      put(opened ? "" : opening, out);
      opened = true;
      shiftTo(subset == null ? subsets.get(0) : subset, out);
      current.encoding.put(c, out);
      return true;
    }

    @Override
    public void finish(ByteBuffer out) {
      shiftTo(subsets.get(0), out);
      put(opened ? closing : "", out);
      opened = false;
    }

    private @Nullable Subset subsetWith(int c) {
      if (current.encoding.contains(c)) {
        return current;
      }
      return subsets.stream().filter(each -> each.encoding.contains(c)).findFirst().orElse(null);
    }

    private void shiftTo(Subset subset, ByteBuffer out) {
      if (!subset.equals(current)) {
        put(subset.sequence, out);
        current = subset;
      }
    }

    private void put(String sequence, ByteBuffer out) {
      out.put(sequence.getBytes(StandardCharsets.ISO_8859_1));
    }
  }
}

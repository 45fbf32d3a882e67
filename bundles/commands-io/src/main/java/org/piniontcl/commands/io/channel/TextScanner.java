package org.piniontcl.commands.io.channel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.piniontcl.commands.io.device.ByteQueue;
import org.piniontcl.commands.io.device.Translation;
import org.piniontcl.commands.io.encoding.Decoder;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.commands.io.encoding.Profile;

/**
 * Decodes a channel's input and translates its line ends. It works ahead of the buffer's start, so
 * that a line that proves incomplete or invalid can be left unread.
 */
public final class TextScanner {
  /** Why a scan ended. */
  enum Stop {
    LINE_END,
    ENOUGH,
    NEED_BYTES,
    EOF_CHAR,
    INVALID
  }

  static final int NO_EOF_CHAR = 0x100;

  private static final int NO_BYTES = -1;
  private static final int BAD_BYTES = -2;
  private static final long EACH_BYTE = 0x0101010101010101L;

  private final ByteQueue buffer;
  private final StringBuilder oneChar = new StringBuilder(2);
  private Encoding encoding;
  private Decoder decoder;
  private Profile profile = Profile.STRICT;
  private Translation translation = Translation.AUTO;
  private int eofChar = NO_EOF_CHAR;

  /** How many of the buffer's bytes are scanned. */
  private int cursor;

  private int wanted;

  /** Whether a line ended in a CR that an LF may yet follow. */
  private boolean afterCr;

  private boolean committedAfterCr;
  private int committedState;

  TextScanner(ByteQueue buffer, Encoding encoding) {
    this.buffer = buffer;
    this.encoding = encoding;
    this.decoder = encoding.newDecoder();
  }

  Encoding encoding() {
    return encoding;
  }

  void setEncoding(Encoding newEncoding) {
    encoding = newEncoding;
    decoder = newEncoding.newDecoder();
    committedState = 0;
  }

  Profile profile() {
    return profile;
  }

  void setProfile(Profile newProfile) {
    profile = newProfile;
  }

  Translation translation() {
    return translation;
  }

  void setTranslation(Translation newTranslation) {
    if (translation != newTranslation) {
      translation = newTranslation;
      forgetCr();
    }
  }

  int eofChar() {
    return eofChar;
  }

  void setEofChar(int c) {
    eofChar = c;
  }

  /** Whether each byte is a character, and none is special. */
  public boolean isBinary() {
    return encoding == Encoding.LATIN_1 && translation == Translation.LF && eofChar == NO_EOF_CHAR;
  }

  boolean awaitsLineFeed() {
    return committedAfterCr;
  }

  void forgetCr() {
    afterCr = false;
    committedAfterCr = false;
  }

  /** Starts at the first unread byte, to scan up to this many characters. */
  void begin(int count) {
    wanted = count;
    afterCr = committedAfterCr;
    rewind(0, committedState);
  }

  /** Makes what was scanned read. */
  void commit() {
    buffer.skip(cursor);
    cursor = 0;
    committedAfterCr = afterCr;
    committedState = decoder.state();
  }

  /** Reads a line if it is all there and plain, as nearly all are; otherwise gives null. */
  @Nullable String quickLine() {
    if (committedAfterCr || eofChar != NO_EOF_CHAR || !encoding.isAsciiCompatible()) {
      return null;
    }
    byte[] bytes = buffer.array();
    int start = buffer.start();
    int end = buffer.end();
    int at = lineEnd(bytes, start, end);
    int newline = at == end ? 0 : quickNewline(bytes, at, end);
    String line = newline == 0 ? null : encoding.decodeQuickly(bytes, start, at);
    if (line != null) {
      buffer.skip(at - start + newline);
    }
    return line;
  }

  /** Where the first CR or LF is, or else the end. It looks at eight bytes at a time. */
  private static int lineEnd(byte[] bytes, int start, int end) {
    ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int at = start;
    for (; at <= end - Long.BYTES; at += Long.BYTES) {
      long eight = view.getLong(at);
      long found = firstOf(eight, '\n') | firstOf(eight, '\r');
      if (found != 0) {
        return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
    while (at < end && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  /** A mask whose lowest set bit lies in the first byte that is the wanted one. */
  private static long firstOf(long eight, char wanted) {
    long difference = eight ^ (EACH_BYTE * wanted);
    return (difference - EACH_BYTE) & ~difference & (EACH_BYTE << 7);
  }

  /** The length of the line end here, or 0 if there is none or it takes more to tell. */
  private int quickNewline(byte[] bytes, int at, int end) {
    if (bytes[at] == '\n') {
      return translation == Translation.AUTO || translation == Translation.LF ? 1 : 0;
    }
    boolean pairs = translation == Translation.AUTO || translation == Translation.CRLF;
    return pairs && at + 1 < end && bytes[at + 1] == '\n' ? 2 : 0;
  }

  /**
   * Appends characters until there is a reason to stop.
   *
   * @param oneLine whether to stop after a line end, which is not appended
   * @param ended whether the device has no more bytes
   */
  Stop scan(StringBuilder out, boolean oneLine, boolean ended) {
    while (wanted > 0) {
      int run = afterCr ? 0 : plainRun(oneLine);
      if (run > 0) {
        wanted -= decode(run, out, wanted, false);
      }
      Stop stop = wanted == 0 ? Stop.ENOUGH : scanChar(out, oneLine, ended);
      if (stop != null) {
        return stop;
      }
    }
    return Stop.ENOUGH;
  }

  /** How many bytes from the cursor are sure to hold no character that needs attention. */
  private int plainRun(boolean oneLine) {
    int available = buffer.size() - cursor;
    if (!oneLine && translation == Translation.LF && eofChar == NO_EOF_CHAR) {
      return available;
    } else if (!encoding.isAsciiCompatible()) {
      return 0;
    }
    byte[] bytes = buffer.array();
    int from = buffer.start() + cursor;
    int limit = from + Math.min(available, wanted);
    int lineFeed = oneLine ? '\n' : '\r';
    int at = from;
    while (at < limit && bytes[at] != '\r' && bytes[at] != lineFeed && bytes[at] != eofChar) {
      at++;
    }
    return at - from;
  }

  private @Nullable Stop scanChar(StringBuilder out, boolean oneLine, boolean ended) {
    int mark = cursor;
    int state = decoder.state();
    int c = next(ended);
    if (c < 0) {
      return c == NO_BYTES ? Stop.NEED_BYTES : Stop.INVALID;
    }
    boolean endsPair = afterCr && c == '\n';
    afterCr = false;
    if (endsPair) {
      return null;
    } else if (c == eofChar && c != NO_EOF_CHAR) {
      rewind(mark, state);
      return Stop.EOF_CHAR;
    }
    boolean endsLine =
        c == '\n' && (translation == Translation.AUTO || translation == Translation.LF);
    if (c == '\r' && translation != Translation.LF) {
      int following = translation == Translation.CR ? 0 : skipLineFeed(ended);
      if (translation == Translation.CRLF
          && (following == BAD_BYTES || (following == NO_BYTES && !ended))) {
        rewind(mark, state);
        return following == BAD_BYTES ? Stop.INVALID : Stop.NEED_BYTES;
      }
      afterCr = translation == Translation.AUTO && following == NO_BYTES;
      endsLine = translation != Translation.CRLF || following == '\n';
    }
    if (endsLine && oneLine) {
      return Stop.LINE_END;
    }
    out.appendCodePoint(endsLine ? '\n' : c);
    wanted--;
    return null;
  }

  /** Reads the LF that belongs to the CR that ended the last line, if it has now come. */
  void finishLineEnd() {
    begin(0);
    afterCr = skipLineFeed(false) == NO_BYTES;
    commit();
  }

  /** Gives the next character, and passes over it only if it is an LF. */
  private int skipLineFeed(boolean ended) {
    int mark = cursor;
    int state = decoder.state();
    int c = next(ended);
    if (c != '\n') {
      rewind(mark, state);
    }
    return c;
  }

  private int next(boolean ended) {
    oneChar.setLength(0);
    if (decode(buffer.size() - cursor, oneChar, 1, ended) == 1) {
      return oneChar.codePointAt(0);
    }
    return decoder.failed() ? BAD_BYTES : NO_BYTES;
  }

  private int decode(int length, StringBuilder out, int maxChars, boolean ended) {
    ByteBuffer in = ByteBuffer.wrap(buffer.array(), buffer.start() + cursor, Math.max(0, length));
    int count = decoder.decode(in, out, maxChars, ended, profile);
    cursor = in.position() - buffer.start();
    return count;
  }

  private void rewind(int mark, int state) {
    cursor = mark;
    decoder.setState(state);
  }
}

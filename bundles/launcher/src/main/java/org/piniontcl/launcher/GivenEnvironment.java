package org.piniontcl.launcher;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/**
 * The environment that Pinion was started with. The shell that runs the start script adds variables
 * of its own and drops those whose names it cannot spell, so the script passes a copy along.
 */
final class GivenEnvironment {
  /** The variable that holds the copy: {@code NAME=VALUE} and a NUL for each, in Base64. */
  private static final String COPY = "PINION_ENVIRON";

  private static final char REPLACEMENT = 0xFFFD;

  private GivenEnvironment() {}

  static Map<String, String> recover(Map<String, String> actual) {
    String copy = actual.get(COPY);
    if (copy == null) {
      return actual;
    }
    String entries;
    try {
      entries = decode(Base64.getMimeDecoder().decode(copy));
    } catch (IllegalArgumentException unreadable) {
      return actual;
    }
    Map<String, String> given = new HashMap<>();
    for (String entry : entries.split("\0", -1)) {
      int equals = entry.indexOf('=');
      if (equals > 0) {
        given.putIfAbsent(entry.substring(0, equals), entry.substring(equals + 1));
      }
    }
    given.remove(COPY);
    return given;
  }

  /** As in Tcl, a byte that the charset cannot read is taken for Latin-1. */
  private static String decode(byte[] bytes) {
    Charset charset = nativeCharset();
    String text = new String(bytes, charset);
    if (text.indexOf(REPLACEMENT) < 0) {
      return text;
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(2 * bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (in.get() & 0xFF));
    }
    return out.flip().toString();
  }

  /** The charset in which the JDK reads and writes the environment. */
  private static Charset nativeCharset() {
    return Charset.forName(System.getProperty("native.encoding", StandardCharsets.UTF_8.name()));
  }
}

package org.piniontcl.commands.io.encoding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EncodingTest {
  private static final List<String> NAMES =
      List.of("utf-8", "cesu-8", "utf-16le", "utf-32be", "euc-jp", "shiftjis", "iso2022-jp");

  @Test
  void decodingByteByByteGivesWhatDecodingAtOnceDoes() {
    Random random = new Random(2);
    for (String name : NAMES) {
      Encoding encoding = StandardEncodings.load(name);
      for (int i = 0; i < 200; i++) {
        byte[] bytes = encoding.encode("a歯車é🦀z", Profile.REPLACE).result();
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        for (Profile profile : Profile.values()) {
          assertEquals(
              encoding.decode(ByteBuffer.wrap(bytes), profile),
              decodeByteByByte(encoding, bytes, profile),
              name + " " + HexFormat.of().formatHex(bytes));
        }
      }
    }
  }

  @Test
  void decodingStopsAfterSoManyCodePoints() {
    ByteBuffer in = ByteBuffer.wrap("a🦀bc".getBytes(StandardCharsets.UTF_8));
    StringBuilder out = new StringBuilder();
    assertEquals(3, Encoding.UTF_8.newDecoder().decode(in, out, 3, false, Profile.STRICT));
    assertEquals("a🦀b", out.toString());
    assertEquals(1, in.remaining());
  }

  @Test
  void textLongerThanABufferIsEncodedWhole() {
    String text = "ascii, then 歯車🦀".repeat(2000);
    assertArrayEquals(
        text.getBytes(StandardCharsets.UTF_8),
        Encoding.UTF_8.encode(text, Profile.STRICT).result());
  }

  @Test
  void theLocaleNamesTheSystemEncoding() {
    assertEquals("iso8859-15", preferred(Map.of("LANG", "de_DE.ISO-8859-15@euro")));
    assertEquals("utf-8", preferred(Map.of("LC_ALL", "C", "LANG", "ja_JP.eucJP")));
    assertEquals("utf-8", preferred(Map.of()));
  }

  private static String preferred(Map<String, String> environment) {
    return StandardEncodings.preferred(environment).name();
  }

  private static Encoding.Conversion<String> decodeByteByByte(
      Encoding encoding, byte[] bytes, Profile profile) {
    Decoder decoder = encoding.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    StringBuilder out = new StringBuilder();
    for (int end = 1; end <= bytes.length && !decoder.failed(); end++) {
      decoder.decode(in.limit(end), out, Integer.MAX_VALUE, end == bytes.length, profile);
    }
    return new Encoding.Conversion<>(out.toString(), decoder.failed() ? in.position() : -1);
  }
}

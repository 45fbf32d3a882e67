package org.piniontcl.commands.io.encoding;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes Tcl's table encodings from the JDK's charsets. Tables, unlike the JDK's coders, can follow
 * Tcl's rules for invalid input and its few other choices of character.
 */
final class JdkTables {
  /** Each encoding, with the JDK's charset where the JDK does not know it by Tcl's name. */
  private static final String CHARSETS =
      """
      ascii big5 cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258 cp165=IBM864 cp437
      cp737 cp775 cp850 cp852 cp855 cp857 cp860 cp861 cp862 cp863 cp864 cp865 cp866 cp869
      cp874=x-windows-874 cp932=windows-31j cp936=x-mswin-936 cp949=x-windows-949
      cp950=x-windows-950 dingbats=x-MacDingbat ebcdic=IBM037 euc-cn euc-jp euc-kr gb1988=JIS_X0201
      gb2312 gb2312-raw=GB2312 iso8859-1 iso8859-2 iso8859-3 iso8859-4 iso8859-5 iso8859-6 iso8859-7
      iso8859-8 iso8859-9 iso8859-10=ISO-8859-1 iso8859-11=x-iso-8859-11 iso8859-13
      iso8859-14=ISO-8859-1 iso8859-15 iso8859-16=ISO-8859-16 jis0201=JIS_X0201 jis0208=x-JIS0208
      jis0212=JIS_X0212-1990 koi8-r koi8-ru=KOI8-U koi8-t=KOI8-R koi8-u ksc5601=EUC-KR
      macCentEuro=x-MacCentralEurope macCroatian=x-MacCroatian macCyrillic=x-MacCyrillic
      macDingbats=x-MacDingbat macGreek=x-MacGreek macIceland=x-MacIceland macJapan=Shift_JIS
      macRoman=x-MacRoman macRomania=x-MacRomania macThai=x-MacThai macTurkish=x-MacTurkish
      macUkraine=x-MacUkraine shiftjis=Shift_JIS symbol=x-MacSymbol tis-620
      """;

  /** In a run of characters, a code that stands for none. */
  private static final char UNASSIGNED = '_';

  /** EUC writes a double-byte code with these bits set. */
  private static final int EUC_BITS = 0x8080;

  // Six codes of JIS X 0208, as the standard reads them and as Windows does.
  private static final String JIS_READINGS = "\u301c\u2016\u2212\u00a2\u00a3\u00ac";
  private static final String WINDOWS_READINGS = "\uff5e\u2225\uff0d\uffe0\uffe1\uffe2";

  private JdkTables() {}

  /** The names of those encodings whose charsets this JDK has. */
  static List<String> names() {
    Map<String, String> charsets = charsets();
    return charsets.keySet().stream()
        .filter(name -> Charset.isSupported(charsets.get(name)))
        .toList();
  }

  static @Nullable TableEncoding load(String name) {
    String charset = charsets().get(name);
    if (charset == null || !Charset.isSupported(charset)) {
      return null;
    }
    boolean fromEuc = name.equals("gb2312-raw") || name.equals("ksc5601");
    boolean doubleByte = fromEuc || name.equals("jis0208") || name.equals("jis0212");
    CodeTable table = tabulate(Charset.forName(charset), fromEuc);
    amend(name, table);
    if (List.of("cp932", "euc-jp", "jis0208", "shiftjis").contains(name)) {
      acceptBothReadings(table);
    }
    int fallback = table.code(name.equals("jis0212") ? '¿' : doubleByte ? '？' : '?');
    return new TableEncoding(name, table, doubleByte, fallback < 0 ? '?' : fallback);
  }

  private static Map<String, String> charsets() {
    Map<String, String> charsets = new HashMap<>();
    for (String entry : CHARSETS.strip().split("\\s+", -1)) {
      int equals = entry.indexOf('=');
      charsets.put(equals < 0 ? entry : entry.substring(0, equals), entry.substring(equals + 1));
    }
    return charsets;
  }

  private static CodeTable tabulate(Charset charset, boolean fromEuc) {
    CodeTable table = new CodeTable();
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer out = CharBuffer.allocate(2);
    for (int first = 0; first <= 0xFF; first++) {
      ByteBuffer in = ByteBuffer.wrap(new byte[] {(byte) first, 0});
      CoderResult alone = decoder.reset().decode(in.limit(1), out.clear(), false);
      boolean leads = alone.isUnderflow() && out.position() == 0;
      if (out.position() == 1 && !fromEuc) {
        add(table, first, out.get(0), charset);
      }
      for (int second = 0; leads && second <= 0xFF; second++) {
        decoder.reset().decode(in.clear().put(1, (byte) second), out.clear(), true);
        if (out.position() == 1 && !in.hasRemaining()) {
          add(table, (first << 8 | second) ^ (fromEuc ? EUC_BITS : 0), out.get(0), charset);
        }
      }
    }
    return table;
  }

  private static void add(CodeTable table, int code, char c, Charset charset) {
    boolean duplicate = table.code(c) != CodeTable.NONE;
    table.put(code, c);
    if (duplicate) {
      byte[] preferred = String.valueOf(c).getBytes(charset);
      table.putCode(c, new BigInteger(1, preferred).intValue());
    }
  }

  /** Lets text that was read in one Japanese encoding be written in any other. */
  private static void acceptBothReadings(CodeTable table) {
    for (int i = 0; i < JIS_READINGS.length(); i++) {
      char standard = JIS_READINGS.charAt(i);
      char windows = WINDOWS_READINGS.charAt(i);
      int code = Math.max(table.code(standard), table.code(windows));
      table.putCode(standard, code);
      table.putCode(windows, code);
    }
  }

  /** Makes up the difference between the JDK's charset and Tcl's encoding. */
  private static void amend(String name, CodeTable table) {
    switch (name) {
      case "cp165" -> {
        replace(table, 0x9B, "\ufef9\ufefa");
        replace(table, 0xA6, "\ufe87\ufe88");
        replace(table, new int[] {0x9F, 0xFF}, "\ufe73\u00a0");
      }
      case "cp864" -> replace(table, new int[] {0x9F, 0xA7}, "\ufe73€");
      case "dingbats" -> table.passSymbolsThrough();
      case "macDingbats" -> {
        number(table, 0x80, 0x8D, 0xF8D7);
        table.passSymbolsThrough();
      }
      case "symbol" -> {
        // Adobe's private characters, for the pieces of large brackets among others.
        number(table, 0xE2, 0xE4, 0xF8E8);
        number(table, 0xE6, 0xEE, 0xF8EB);
        number(table, 0xF6, 0xFE, 0xF8F6);
        replace(table, new int[] {0xE1, 0xF1, 0xF4}, "\u2329\u232a\uf8f5");
        table.replace(0xA0, CodeTable.NONE);
        table.passSymbolsThrough();
      }
      case "ebcdic" -> {
        replace(table, new int[] {0x04, 0x08, 0x14, 0x17}, "\u0085\u0087\u008f\u0097");
        replace(table, new int[] {0x1A, 0x1B, 0x25, 0x5F}, "\u009c\u009d\u0092\u009f");
        replace(table, new int[] {0x4A, 0x6A, 0x79, 0xA1, 0xB0}, "`^¨¯¢");
        replace(table, 0xBA, "¬[\\]");
        replace(table, new int[] {0xC0, 0xD0, 0xDD, 0xE0, 0xFB, 0xFD, 0xFF}, "ù¦ÛÙ{}~");
        table.putCode('\n', 0x15);
      }
      case "euc-cn" -> replace(table, 0xA1AC, "∥");
      case "gb2312" -> {
        replace(table, 0xA1AC, "∥");
        number(table, 0x80, 0x9F, 0x80);
      }
      case "gb2312-raw" -> replace(table, 0x212C, "∥");
      case "euc-jp" -> replace(table, 0xA1BD, "―");
      case "jis0208" -> replace(table, 0x213D, "―");
      case "shiftjis" -> replace(table, 0x815C, "―");
      case "gb1988" -> replace(table, new int[] {0x24, 0x7E}, "¥‾");
      case "jis0201" -> replace(table, 0x7E, "‾");
      case "jis0212" -> replace(table, 0x2237, "~");
      case "iso8859-10" -> {
        replace(table, 0xA1, "ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00adŪŊ°ąēģīĩķ·ļđšŧž―ūŋ");
        replace(table, 0xC0, "ĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞß");
        replace(table, 0xE0, "āáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ");
      }
      case "iso8859-14" -> {
        replace(table, 0xA1, "Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00ad®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡ");
        replace(table, new int[] {0xD0, 0xD7, 0xDE, 0xF0, 0xF7, 0xFE}, "ŴṪŶŵṫŷ");
      }
      case "koi8-ru" -> replace(table, new int[] {0xAE, 0xBE}, "ўЎ");
      case "koi8-t" -> {
        replace(table, 0x80, "қғ‚Ғ„…†‡_‰ҳ‹ҲҷҶ_Қ‘’“”•–—_™_›____");
        replace(table, 0xA0, "_ӯӮё¤ӣ¦§___«¬\u00ad®_°±²Ё_Ӣ¶·_№_»___©");
      }
      case "macCroatian", "macIceland" -> replace(table, new int[] {0xBD, 0xDB}, "\u03a9€");
      case "macCyrillic" -> replace(table, new int[] {0xA2, 0xB6, 0xFF}, "Ґґ€");
      case "macGreek" -> replace(table, new int[] {0xAF, 0xFF}, "\u00b7\uf8a0");
      case "macJapan" -> replace(table, new int[] {0xA0, 0xFD, 0xFE, 0xFF}, "\u00a0©™…");
      case "macThai" ->
          replace(table, new int[] {0x90, 0x9F, 0xFC, 0xFD, 0xFE, 0xFF}, "\ufffd".repeat(6));
      case "macTurkish" -> replace(table, new int[] {0xBD, 0xF5}, "\u03a9\uf8a0");
      case "tis-620" -> table.replace(0xA0, CodeTable.NONE);
      default -> {}
    }
  }

  /** Gives a run of codes a run of characters. */
  private static void number(CodeTable table, int firstCode, int lastCode, int firstCharacter) {
    for (int code = firstCode; code <= lastCode; code++) {
      table.replace(code, firstCharacter + code - firstCode);
    }
  }

  private static void replace(CodeTable table, int firstCode, String characters) {
    for (int i = 0; i < characters.length(); i++) {
      char c = characters.charAt(i);
      table.replace(firstCode + i, c == UNASSIGNED ? CodeTable.NONE : c);
    }
  }

  private static void replace(CodeTable table, int[] codes, String characters) {
    for (int i = 0; i < codes.length; i++) {
      table.replace(codes[i], characters.charAt(i));
    }
  }
}

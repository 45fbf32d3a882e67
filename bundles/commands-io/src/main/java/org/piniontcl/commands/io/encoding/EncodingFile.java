package org.piniontcl.commands.io.encoding;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.encoding.EscapeEncoding.Subset;

/** Reads an encoding from a {@code .enc} file, in the format that Tcl documents. */
final class EncodingFile {
  private static final int ROWS = 16;
  private static final int DIGITS = 4;

  private EncodingFile() {}

  static Encoding read(String name, Path file, Encodings encodings) throws TclException {
    try {
      Iterator<String> lines =
          Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
              .map(String::strip)
              .filter(line -> !line.isEmpty() && !line.startsWith("#"))
              .iterator();
      String type = lines.next();
      return switch (type) {
        case "S", "M", "D" -> readTable(name, type.equals("D"), lines);
        case "E" -> readEscapes(name, lines, encodings);
        default -> throw invalid(name);
      };
    } catch (IOException
        | NoSuchElementException
        | IllegalArgumentException
        | IndexOutOfBoundsException malformed) {
      throw invalid(name);
    }
  }

  static TclException invalid(String name) {
    return new TclException(
        "invalid encoding file \"" + name + "\"", "TCL", "LOOKUP", "ENCODING", name);
  }

  private static Encoding readTable(String name, boolean doubleByte, Iterator<String> lines) {
    String[] header = lines.next().split("\\s+", -1);
    CodeTable table = new CodeTable();
    for (int pages = Integer.parseInt(header[2]); pages > 0; pages--) {
      int code = HexFormat.fromHexDigits(lines.next()) << 8;
      for (int row = 0; row < ROWS; row++) {
        String line = lines.next();
        for (int at = 0; at < ROWS * DIGITS; at += DIGITS, code++) {
          int c = HexFormat.fromHexDigits(line, at, at + DIGITS);
          if (c != 0 || code == 0) {
            table.put(code, c);
          }
        }
      }
    }
    if (header[1].equals("1")) {
      table.passSymbolsThrough();
    }
    return new TableEncoding(name, table, doubleByte, HexFormat.fromHexDigits(header[0]));
  }

  private static Encoding readEscapes(String name, Iterator<String> lines, Encodings encodings)
      throws TclException {
    String opening = "";
    String closing = "";
    List<Subset> subsets = new ArrayList<>();
    while (lines.hasNext()) {
      List<Value> fields = Value.of(lines.next()).asList();
      String key = fields.get(0).toString();
      String sequence = fields.get(1).toString();
      switch (key) {
        case "name" -> {}
        case "init" -> opening = sequence;
        case "final" -> closing = sequence;
        default -> {
          Encoding part = key.equals("iso8859-1") ? JdkTables.load(key) : encodings.named(key);
          if (!(part instanceof TableEncoding table) || sequence.isEmpty()) {
            throw invalid(name);
          }
          subsets.add(new Subset(table, sequence));
        }
      }
    }
    return new EscapeEncoding(name, opening, closing, subsets);
  }
}

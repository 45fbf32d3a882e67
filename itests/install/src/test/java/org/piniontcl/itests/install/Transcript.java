package org.piniontcl.itests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A session that the manual shows, to be typed word for word. */
record Transcript(List<Exchange> exchanges) {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(?:console|gogo|karaf)\n(.*?)^```");
  private static final Pattern EXCHANGE =
      Pattern.compile("(?m)^(?:\\$|g!|karaf@root\\(\\)>) (.*)\n((?:(?!\\$ |g! |karaf@).*\n)*)");

  /** Where the manual shows no output, any will do. */
  record Exchange(String typed, String shown) {}

  /** The sessions under a heading of a page. */
  static List<Transcript> under(String page, String heading) throws IOException {
    String text = Files.readString(Build.ROOT.resolve("docs").resolve(page));
    int start = text.indexOf("\n## " + heading + "\n");
    assertTrue(start >= 0, page + " has no heading " + heading);
    int end = text.indexOf("\n## ", start + 1);
    Matcher blocks = BLOCK.matcher(text.substring(start, end < 0 ? text.length() : end));
    return blocks.results().map(block -> parse(block.group(1))).toList();
  }

  private static Transcript parse(String block) {
    List<Exchange> exchanges = new ArrayList<>();
    for (Matcher exchange = EXCHANGE.matcher(block); exchange.find(); ) {
      exchanges.add(new Exchange(exchange.group(1), exchange.group(2).strip()));
    }
    assertFalse(exchanges.isEmpty(), block);
    return new Transcript(exchanges);
  }

  void runIn(Console sh) throws IOException, InterruptedException {
    for (Exchange exchange : exchanges) {
      String printed = sh.run(exchange.typed());
      if (!exchange.shown().isEmpty()) {
        assertEquals(exchange.shown(), printed, exchange.typed());
      }
    }
  }

  /** In Gogo or Karaf, where what was deployed takes a moment to appear. */
  void typeIn(Console shell) throws IOException, InterruptedException {
    for (Exchange exchange : exchanges) {
      if (exchange.shown().isEmpty()) {
        String printed = shell.type(exchange.typed());
        assertFalse(printed.matches("(?s).*(Error executing|Command not found).*"), printed);
      } else {
        shell.await(exchange.typed(), exchange.shown()::equals);
      }
    }
  }
}

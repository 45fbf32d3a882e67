package org.piniontcl.profiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A profile as one HTML page. Each call is a box as wide as its share of the samples, below its
 * caller. Names enter the page only as escaped text, and its script reads them from there.
 */
final class FlameGraph {
  /** A narrower box would be less than a pixel, and a deep recursion has very many. */
  private static final double LEAST_SHARE = 0.0005;

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  private final Call root = new Call();
  private final StringBuilder boxes = new StringBuilder();
  private int rows;

  private static final class Call {
    private final Map<String, Call> callees = new TreeMap<>();
    private long samples;
  }

  private record Box(String name, Call call, long start, int row) {}

  FlameGraph(Map<List<String>, Long> stacks) {
    stacks.forEach(this::add);
    Deque<Box> pending = new ArrayDeque<>(List.of(new Box("all", root, 0, 0)));
    while (root.samples > 0 && !pending.isEmpty()) {
      draw(pending.remove(), pending);
    }
  }

  String page(String title, String table) throws IOException {
    Map<String, String> parts =
        Map.of(
            "title", escape(title),
            "rows", Integer.toString(rows),
            "boxes", boxes.toString(),
            "table", escape(table));
    try (InputStream template = FlameGraph.class.getResourceAsStream("flame-graph.html")) {
      return PLACEHOLDER
          .matcher(new String(template.readAllBytes(), UTF_8))
          .replaceAll(found -> Matcher.quoteReplacement(parts.getOrDefault(found.group(1), "")));
    }
  }

  private void add(List<String> stack, long samples) {
    Call call = root;
    call.samples += samples;
    for (String name : stack) {
      call = call.callees.computeIfAbsent(name, unused -> new Call());
      call.samples += samples;
    }
  }

  private void draw(Box box, Deque<Box> pending) {
    double share = (double) box.call().samples / root.samples;
    if (share < LEAST_SHARE) {
      return;
    }
    rows = Math.max(rows, box.row() + 1);
    boxes.append(
        String.format(
            Locale.ROOT,
            "<button style=\"--left:%.6f;--width:%.6f;--row:%d;--hue:%d\""
                + " title=\"%5$s: %6$d samples, %7$.1f%%\">%5$s</button>\n",
            (double) box.start() / root.samples,
            share,
            box.row(),
            Math.floorMod(box.name().hashCode(), 50),
            escape(box.name()),
            box.call().samples,
            100 * share));
    long start = box.start();
    for (Map.Entry<String, Call> callee : box.call().callees.entrySet()) {
      pending.add(new Box(callee.getKey(), callee.getValue(), start, box.row() + 1));
      start += callee.getValue().samples;
    }
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}

package org.piniontcl.profiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.piniontcl.spi.interp.CallSampler.Sample;

/** How often a script was found in each place. */
public final class Profile {
  private static final String TOP_LEVEL = "(top level)";
  private static final int TABLE_ROWS = 15;

  private final Map<Sample, Long> counts;
  private final long idle;
  private final long total;

  /** With {@code idle}, the number of times that no script was under way. */
  Profile(Map<Sample, Long> counts, long idle) {
    this.counts = Map.copyOf(counts);
    this.idle = idle;
    this.total = counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The procedure that a sample was in, fit to print. */
  public static String procedureOf(Sample sample) {
    List<String> stack = stackOf(sample);
    return stack.get(stack.size() - 1);
  }

  /** Writes a flame graph if the name ends in {@code .html}, and otherwise collapsed stacks. */
  public void write(Path file, String title) throws IOException {
    String text =
        file.toString().toLowerCase(Locale.ROOT).endsWith(".html")
            ? new FlameGraph(stacks()).page(printable(title), table())
            : collapsed();
    // Unlike Files.writeString, this does not refuse a name that has half a surrogate pair.
    Files.write(file, text.getBytes(UTF_8));
  }

  /** The procedures and the lines that took the most time. */
  public String table() {
    String summary = total + " samples, and " + idle + " more with no script under way";
    if (total == 0) {
      return summary;
    }
    Map<String, Long> self = new HashMap<>();
    Map<String, Long> within = new HashMap<>();
    Map<String, Long> lines = new HashMap<>();
    counts.forEach(
        (sample, count) -> {
          self.merge(procedureOf(sample), count, Long::sum);
          lines.merge(lineOf(sample), count, Long::sum);
          Set.copyOf(stackOf(sample)).forEach(name -> within.merge(name, count, Long::sum));
        });
    Comparator<String> byTime = mostFirst(self).thenComparing(mostFirst(within));
    List<String> rows = new ArrayList<>(List.of(summary, "", "  Self   Total  Procedure"));
    for (String name : first(within.keySet(), byTime)) {
      rows.add(share(self, name) + "  " + share(within, name) + "  " + name);
    }
    rows.addAll(List.of("", "  Self  Line"));
    for (String line : first(lines.keySet(), mostFirst(lines))) {
      rows.add(share(lines, line) + "  " + line);
    }
    return String.join("\n", rows);
  }

  /** One stack to a line, as in {@code main;heavy 123}. */
  String collapsed() {
    Map<String, Long> lines = new TreeMap<>();
    stacks()
        .forEach(
            (stack, count) -> {
              Stream<String> names = stack.stream().map(name -> name.replace(';', ','));
              lines.merge(names.collect(joining(";")), count, Long::sum);
            });
    return lines.entrySet().stream()
        .map(line -> line.getKey() + " " + line.getValue() + "\n")
        .collect(joining());
  }

  private Map<List<String>, Long> stacks() {
    Map<List<String>, Long> stacks = new HashMap<>();
    counts.forEach((sample, count) -> stacks.merge(stackOf(sample), count, Long::sum));
    return stacks;
  }

  private static List<String> stackOf(Sample sample) {
    return sample.procedures().isEmpty()
        ? List.of(TOP_LEVEL)
        : sample.procedures().stream().map(Profile::printable).toList();
  }

  private static String lineOf(Sample sample) {
    String file = printable(sample.file().substring(sample.file().lastIndexOf('/') + 1));
    return (file.isEmpty() ? "line " : file + ":") + sample.line() + "  " + procedureOf(sample);
  }

  /** A name may hold a line end, or what a terminal takes as a command. */
  private static String printable(String name) {
    return name.replaceAll("\\p{Cc}", " ");
  }

  private static Comparator<String> mostFirst(Map<String, Long> counts) {
    return Comparator.comparingLong(name -> -counts.getOrDefault(name, 0L));
  }

  private static List<String> first(Set<String> names, Comparator<String> order) {
    return names.stream().sorted().sorted(order).limit(TABLE_ROWS).toList();
  }

  private String share(Map<String, Long> of, String name) {
    return String.format(Locale.ROOT, "%5.1f%%", 100.0 * of.getOrDefault(name, 0L) / total);
  }
}

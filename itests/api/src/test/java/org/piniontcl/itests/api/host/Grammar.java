package org.piniontcl.itests.api.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes text by the rules in {@code grammar.txt}, and spoils some of it. */
final class Grammar {
  private static final Pattern RULE = Pattern.compile("<([a-z]+)>");
  private static final Map<String, Rule> RULES = read();
  private static final int DEEPEST = 6;

  /** As a width or a count, such a number is granted, and would only fill the heap. */
  private static final Pattern MILLIONS =
      Pattern.compile("(?<![0-9])(?!2147483|[3-9][0-9]{9})([0-9]{5})[0-9]{2,5}(?![0-9])");

  private final SplittableRandom random;

  private record Rule(int shallow, List<String> alternatives) {}

  Grammar(long seed) {
    random = new SplittableRandom(seed);
  }

  /** One time in four, the text has slips of the pen. */
  String write(String rule) {
    String text = expand(rule, 0);
    while (random.nextInt(4) == 0) {
      text = spoil(text);
    }
    return MILLIONS.matcher(text).replaceAll("$1");
  }

  private String expand(String name, int depth) {
    Rule rule = RULES.get(name);
    int choices = depth < DEEPEST ? rule.alternatives.size() : rule.shallow;
    return RULE.matcher(rule.alternatives.get(random.nextInt(choices)))
        .replaceAll(inner -> Matcher.quoteReplacement(expand(inner.group(1), depth + 1)));
  }

  private String spoil(String text) {
    int at = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
    String head = text.substring(0, at);
    String tail = text.substring(at);
    return switch (random.nextInt(4)) {
      case 0 -> head;
      case 1 -> head + tail.replaceFirst("(?s).", "");
      case 2 -> head + expand("mark", 0) + tail;
      default -> head + (char) random.nextInt(128) + tail;
    };
  }

  private static Map<String, Rule> read() {
    Map<String, Rule> rules = new HashMap<>();
    try (InputStream file = Grammar.class.getResourceAsStream("grammar.txt")) {
      for (String line : new String(file.readAllBytes(), StandardCharsets.UTF_8).split("\\R")) {
        if (line.isEmpty() || line.startsWith("#")) {
          continue;
        }
        String[] words = line.split(" +");
        Rule rule =
            rules.computeIfAbsent(words[0], name -> new Rule(words.length - 1, new ArrayList<>()));
        for (int i = 1; i < words.length; i++) {
          rule.alternatives.add(words[i].replace('␣', ' ').replace('␤', '\n'));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Map.copyOf(rules);
  }
}

package org.piniontcl.launcher;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks for.
 *
 * @param deploy the folders to watch for bundles and scripts
 * @param profile the file to write a profile to
 * @param arguments what the script gets as {@code argv}
 */
record CommandLine(
    boolean help,
    boolean felix,
    boolean gogo,
    List<String> deploy,
    @Nullable String jit,
    @Nullable String profile,
    @Nullable String encoding,
    @Nullable String file,
    List<String> arguments) {

  static final String USAGE =
      """
      usage: pinion [OPTIONS] [-encoding NAME] [FILE [ARG...]]
      Runs the Tcl script FILE. Without one, reads commands from standard input.

        --felix         run inside Apache Felix rather than on the class path
        --deploy DIR    --felix, and watch DIR for bundles, script services and modules
        --gogo          --felix, with the Gogo shell in place of Tcl's
        --profile FILE  write where the time went: a flame graph if FILE ends in .html
        --jit MODE      on, off, or eager: compile all code at first use, for testing
        --help          show this text
      """;

  static CommandLine parse(List<String> words) throws LaunchException {
    boolean help = false;
    boolean felix = false;
    boolean gogo = false;
    List<String> deploy = new ArrayList<>();
    String jit = null;
    String profile = null;
    int next = 0;
    while (next < words.size() && isOption(words.get(next))) {
      String option = words.get(next++);
      switch (option) {
        case "--help" -> help = true;
        case "--felix" -> felix = true;
        case "--gogo" -> gogo = true;
        case "--deploy" -> {
          if (next == words.size()) {
            throw new LaunchException("--deploy needs a folder");
          }
          deploy.add(words.get(next++));
        }
        case "--profile" -> {
          if (next == words.size()) {
            throw new LaunchException("--profile needs a file to write");
          }
          profile = words.get(next++);
        }
        case "--jit" -> {
          jit = next < words.size() ? words.get(next++) : "";
          if (!List.of("on", "off", "eager").contains(jit)) {
            throw new LaunchException("--jit needs on, off or eager");
          }
        }
        default -> throw new LaunchException("unknown option " + option + ": try --help");
      }
    }
    if (gogo && next < words.size()) {
      throw new LaunchException("--gogo takes no script: it reads commands from standard input");
    }
    if (gogo && profile != null) {
      throw new LaunchException("--gogo takes no --profile: use tcl:profile there");
    }
    // As in tclsh, a word that starts with a dash is no file: it and the rest are arguments.
    String encoding = null;
    if (isFile(words, next + 2) && words.get(next).equals("-encoding")) {
      encoding = words.get(next + 1);
      next += 2;
    }
    String file = isFile(words, next) ? words.get(next++) : null;
    boolean inFelix = felix || gogo || !deploy.isEmpty();
    return new CommandLine(
        help,
        inFelix,
        gogo,
        deploy,
        jit,
        profile,
        encoding,
        file,
        words.subList(next, words.size()));
  }

  private static boolean isOption(String word) {
    return word.startsWith("--") && word.length() > 2;
  }

  private static boolean isFile(List<String> words, int index) {
    return index < words.size() && !words.get(index).startsWith("-");
  }
}

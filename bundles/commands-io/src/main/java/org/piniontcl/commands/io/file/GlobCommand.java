package org.piniontcl.commands.io.file;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.commands.io.path.FileNames;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** {@code glob}: reads its options, and leaves the search to {@link GlobSearch}. */
final class GlobCommand {
  private static final String[] OPTIONS = {
    "-directory", "-join", "-nocomplain", "-path", "-tails", "-types", "--"
  };

  private final InterpInternals interp;
  private @Nullable DirectoryReader reader;

  GlobCommand(InterpInternals interp) {
    this.interp = interp;
  }

  @TclCommand(value = "glob", safe = false)
  Value glob(Words words) throws TclException {
    Request request = new Request(words);
    // What -path has after its last separator begins each pattern.
    int stem =
        "-path".equals(request.startOption)
            ? FileNames.slashed(request.start).lastIndexOf('/') + 1
            : request.start.length();
    String prefix = GlobPatterns.quote(request.start.substring(stem));
    String directory = FileNames.join(request.start.substring(0, stem));
    if (reader == null) {
      reader = new DirectoryReader(interp);
    }
    GlobSearch search = new GlobSearch(interp, directory, new GlobTypes(request.types), reader);

    List<String> found = new ArrayList<>();
    for (String pattern : request.patterns()) {
      for (String name : search.find(prefix + pattern)) {
        found.add(request.tails ? name : search.withDirectory(name));
      }
    }
    return ListValue.ofStrings(found);
  }

  private static final class Request {
    private final Words words;
    private int next = 1;
    private @Nullable String startOption;
    private String start = "";
    private List<Value> types = List.of();
    private boolean joins;
    private boolean tails;

    Request(Words words) throws TclException {
      this.words = words;
      boolean inOptions = true;
      while (inOptions && next < words.size() && words.get(next).toString().startsWith("-")) {
        String option = Options.choose(words.get(next++), "option", OPTIONS);
        switch (option) {
          case "-directory", "-path" -> setStart(option, argument(option).toString());
          case "-types" -> types = argument(option).asList();
          case "-join" -> joins = true;
          case "-tails" -> tails = true;
          default -> inOptions = !option.equals("--");
        }
      }
      if (tails && startOption == null) {
        throw badCombination("\"-tails\" must be used with either \"-directory\" or \"-path\"");
      }
    }

    List<String> patterns() {
      List<String> patterns = new ArrayList<>();
      for (Value word : words.from(next)) {
        patterns.add(word.toString());
      }
      return joins ? List.of(String.join("/", patterns)) : patterns;
    }

    private Value argument(String option) throws TclException {
      if (next == words.size()) {
        throw new TclException(
            "missing argument to \"" + option + "\"", "TCL", "ARGUMENT", "MISSING");
      }
      return words.get(next++);
    }

    private void setStart(String option, String name) throws TclException {
      if (option.equals(startOption)) {
        throw badCombination("\"" + option + "\" may only be used once");
      }
      if (startOption != null) {
        throw badCombination("\"" + option + "\" cannot be used with \"" + startOption + "\"");
      }
      startOption = option;
      start = name;
    }

    private static TclException badCombination(String message) {
      return new TclException(message, "TCL", "OPERATION", "GLOB", "BADOPTIONCOMBINATION");
    }
  }
}

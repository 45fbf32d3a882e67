package org.piniontcl.commands.core.packages;

import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.InterpPaths;
import org.piniontcl.spi.service.PackageOffers;
import org.piniontcl.spi.text.Options;

/** {@code load} and {@code unload}. There is no native code, only what extensions offer by name. */
final class LoadCommands {
  @TclCommand(value = "load", safe = false)
  void load(InterpInternals interp, Words words) throws TclException {
    int first = skipOptions(words, "-global", "-lazy", "--");
    Library library = Library.named(words, first, "?-global? ?-lazy? ?--?", "LOAD");
    if (library.file.isEmpty()) {
      Value path = words.size() > first + 2 ? words.get(first + 2) : Value.empty();
      loadStatic(InterpPaths.find(interp, path), library.prefix);
      return;
    }
    throw refusal(
        "couldn't load file \""
            + library.file
            + "\": C extensions cannot load in Pinion; install the extension as a Java bundle instead",
        "LOAD",
        "UNSUPPORTED");
  }

  private static void loadStatic(InterpInternals target, String prefix) throws TclException {
    PackageOffers.Loader loader = PackageOffers.of(target).staticLibrary(prefix);
    if (loader == null) {
      String message = "no library with prefix \"" + prefix + "\" is loaded statically";
      throw refusal(message, "LOAD", "NOTSTATIC");
    }
    loader.load();
  }

  @TclCommand(value = "unload", safe = false)
  void unload(Words words) throws TclException {
    String[] options = {"-nocomplain", "-keeplibrary", "--"};
    int first = skipOptions(words, options);
    Library library = Library.named(words, first, "?-switch ...?", "UNLOAD");
    for (Value option : words.subList(1, first)) {
      if (Options.index(option, "option", options) == 0) {
        return;
      }
    }
    if (library.file.isEmpty()) {
      String message =
          "library with prefix \""
              + library.prefix
              + "\" is loaded statically and cannot be unloaded";
      throw refusal(message, "UNLOAD", "STATIC");
    }
    throw refusal("file \"" + library.file + "\" has never been loaded", "UNLOAD", "NEVERLOADED");
  }

  /** Where the options end. The last of those given is the one that ends them. */
  private static int skipOptions(Words words, String... options) throws TclException {
    int index = 1;
    while (index < words.size() - 1 && words.get(index).toString().startsWith("-")) {
      if (Options.index(words.get(index++), "option", options) == options.length - 1) {
        break;
      }
    }
    return index;
  }

  private static TclException refusal(String message, String operation, String reason) {
    return new TclException(message, "TCL", "OPERATION", operation, reason);
  }

  private record Library(String file, String prefix) {
    static Library named(Words words, int first, String optionsUsage, String operation)
        throws TclException {
      int count = words.size() - first;
      if (count < 1 || count > 3) {
        throw words.wrongArgs(1, optionsUsage + " fileName ?prefix? ?interp?");
      }
      String file = words.get(first).toString();
      String prefix = count > 1 ? words.get(first + 1).toString() : "";
      if (file.isEmpty() && prefix.isEmpty()) {
        throw refusal("must specify either file name or prefix", operation, "NOLIBRARY");
      }
      return new Library(file, prefix);
    }
  }
}

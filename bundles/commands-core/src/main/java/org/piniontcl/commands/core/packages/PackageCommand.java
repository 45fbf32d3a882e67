package org.piniontcl.commands.core.packages;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** {@code package}, in one interpreter. */
final class PackageCommand implements Command {
  private static final String[] OPTIONS = {
    "files",
    "forget",
    "ifneeded",
    "names",
    "prefer",
    "present",
    "provide",
    "require",
    "unknown",
    "vcompare",
    "versions",
    "vsatisfies"
  };

  private @Nullable PackageDatabase packages;

  @Override
  public Step invoke(Interp interp, Words given) throws TclException {
    if (given.size() < 2) {
      throw given.wrongArgs(1, "option ?arg ...?");
    }
    InterpInternals internals = InterpInternals.of(interp);
    if (packages == null) {
      packages = new PackageDatabase(internals);
    }
    String option = Options.choose(given.get(1), "option", OPTIONS);
    Words words = WordArray.of(given).respell(1, Value.of(option));
    return switch (option) {
      case "files" -> files(packages, words);
      case "forget" -> forget(packages, words);
      case "ifneeded" -> ifNeeded(packages, words);
      case "names" -> names(packages, words);
      case "prefer" -> prefer(packages, words);
      case "present" -> present(internals, packages, words);
      case "provide" -> provide(packages, words);
      case "require" -> request(internals, packages, words).require();
      case "unknown" -> unknown(packages, words);
      case "vcompare" -> compare(words);
      case "versions" -> versions(packages, words);
      default -> satisfies(words);
    };
  }

  private static Value files(PackageDatabase packages, Words words) throws TclException {
    checkCount(words, 1, 1, "package");
    return Value.list(packages.find(words.get(2).toString()).files());
  }

  private static Value forget(PackageDatabase packages, Words words) {
    words.from(2).forEach(name -> packages.forget(name.toString()));
    return Value.empty();
  }

  private static Value ifNeeded(PackageDatabase packages, Words words) throws TclException {
    checkCount(words, 2, 3, "package version ?script?");
    String name = words.get(2).toString();
    Version version = version(words, 3);
    if (words.size() == 4) {
      return packages.find(name).script(version);
    }
    packages.setScript(name, version, words.get(4));
    return Value.empty();
  }

  private static Value names(PackageDatabase packages, Words words) throws TclException {
    checkCount(words, 0, 0, "");
    return Value.list(packages.names().stream().map(Value::of).toList());
  }

  private static Value prefer(PackageDatabase packages, Words words) throws TclException {
    checkCount(words, 0, 1, "?latest|stable?");
    if (words.size() == 3 && Options.index(words.get(2), "preference", "latest", "stable") == 0) {
      packages.preferLatest();
    }
    return Value.of(packages.prefersLatest() ? "latest" : "stable");
  }

  private static Value present(InterpInternals internals, PackageDatabase packages, Words words)
      throws TclException {
    Value present = request(internals, packages, words).present();
    if (present != null) {
      return present;
    }
    int at = isExact(words) ? 3 : 2;
    String name = words.get(at).toString();
    Version version = at + 1 < words.size() ? Version.tryParse(words.get(at + 1).toString()) : null;
    String message = "package " + name + (version == null ? "" : " " + version) + " is not present";
    throw new TclException(message, "TCL", "LOOKUP", "PACKAGE", name);
  }

  private static Value provide(PackageDatabase packages, Words words) throws TclException {
    checkCount(words, 1, 2, "package ?version?");
    String name = words.get(2).toString();
    if (words.size() == 3) {
      return Value.of(Objects.toString(packages.find(name).provided(), ""));
    }
    packages.obtain(name).provide(version(words, 3));
    return Value.empty();
  }

  private static PackageRequest request(
      InterpInternals internals, PackageDatabase packages, Words words) throws TclException {
    boolean exact = isExact(words);
    checkCount(
        words, exact ? 3 : 1, exact ? 3 : Integer.MAX_VALUE, "?-exact? package ?requirement ...?");
    Requirements requirements =
        exact ? Requirements.exactly(version(words, 4)) : Requirements.parse(words.from(3));
    return new PackageRequest(
        internals, packages, words.get(exact ? 3 : 2).toString(), requirements);
  }

  private static Value unknown(PackageDatabase packages, Words words) throws TclException {
    checkCount(words, 0, 1, "?command?");
    if (words.size() == 2) {
      return packages.unknownHandler();
    }
    packages.setUnknownHandler(words.get(2));
    return Value.empty();
  }

  private static Value compare(Words words) throws TclException {
    checkCount(words, 2, 2, "version1 version2");
    return Value.of(version(words, 2).compareTo(version(words, 3)));
  }

  private static Value versions(PackageDatabase packages, Words words) throws TclException {
    checkCount(words, 1, 1, "package");
    List<Candidate> candidates = packages.find(words.get(2).toString()).candidates();
    return Value.list(candidates.stream().map(one -> Value.of(one.version().toString())).toList());
  }

  private static Value satisfies(Words words) throws TclException {
    checkCount(words, 2, Integer.MAX_VALUE, "version ?requirement ...?");
    Version version = version(words, 2);
    return Value.of(Requirements.parse(words.from(3)).accept(version));
  }

  private static boolean isExact(Words words) {
    return words.size() > 2 && words.get(2).toString().equals("-exact");
  }

  private static Version version(Words words, int index) throws TclException {
    return Version.parse(words.get(index).toString());
  }

  private static void checkCount(Words words, int fewest, int most, String usage)
      throws TclException {
    int arguments = words.size() - 2;
    if (arguments < fewest || arguments > most) {
      throw words.wrongArgs(2, usage);
    }
  }
}

package org.piniontcl.osgi.scripts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.service.PackageOffers;

/** Offers the packages of one script bundle, which then come and go as a Java bundle's do. */
record ScriptLibrary(String provider, LibraryFiles files, Set<Path> loggedIndexes)
    implements Extension {
  private static final Value READ_INDEX =
      Value.of("{dir file} {global auto_path env; source $file}");

  ScriptLibrary(String provider, LibraryFiles files) {
    this(provider, files, ConcurrentHashMap.newKeySet());
  }

  @Override
  public void install(Installer installer) throws TclException {
    InterpInternals internals = InterpInternals.of(installer.interp());
    List<ScriptPackage> packages = new ArrayList<>();
    for (LibraryFiles.Module module : files.modules()) {
      Value provide = words("package", "provide", module.name(), module.version());
      Value source = words("source", "-encoding", "utf-8", LibraryFiles.slashed(module.file()));
      packages.add(
          new ScriptPackage(module.name(), module.version(), Value.of(provide + ";" + source)));
    }
    readIndexes(internals, packages);
    for (ScriptPackage offered : packages) {
      installer.providePackage(offered.name(), offered.version(), offered);
    }
  }

  private void readIndexes(InterpInternals internals, List<ScriptPackage> packages)
      throws TclException {
    PackageOffers offers = PackageOffers.of(internals);
    PackageOffers.Watcher outer = offers.watcher();
    // Were an index to stay on auto_path, Tcl's own search would announce its packages for good.
    Variable searchPath = internals.globalNamespace().variable("auto_path");
    Value before = searchPath.peek();
    offers.setWatcher(
        new PackageOffers.Watcher() {
          @Override
          public boolean takes(String name, String version, Value script) {
            return packages.add(new ScriptPackage(name, version, script));
          }
        });
    try {
      files.indexes().forEach(index -> read(internals, index));
    } finally {
      offers.setWatcher(outer);
      if (before != null && before != searchPath.peek()) {
        searchPath.set(before);
      }
    }
  }

  /** One bad index must not hide the packages of the others, or be logged by every interpreter. */
  private void read(InterpInternals internals, Path index) {
    String folder = LibraryFiles.slashed(Objects.requireNonNull(index.getParent()));
    List<Value> call =
        List.of(
            Value.of("::apply"),
            READ_INDEX,
            Value.of(folder),
            Value.of(LibraryFiles.slashed(index)));
    Outcome outcome = internals.run(Step.invoke(call, EvalFlag.GLOBAL));
    if (outcome.code() == Outcome.ERROR && Files.exists(index) && loggedIndexes.add(index)) {
      ScriptBundles.log(
          provider
              + " has a bad "
              + LibraryFiles.slashed(files.root().relativize(index))
              + ": "
              + outcome.value());
    }
  }

  private static Value words(String... words) {
    return ListValue.ofStrings(List.of(words));
  }
}

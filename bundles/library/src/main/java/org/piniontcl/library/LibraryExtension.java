package org.piniontcl.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.Command;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.service.LibraryFiles;
import org.piniontcl.spi.service.PackageOffers;

/** Installs Tcl's script library. No script is read until something calls for it. */
public final class LibraryExtension implements StandardExtension {
  private static final String PACKAGE_SEARCH = "::tcl::tm::UnknownHandler ::tclPkgUnknown";

  @Override
  public void install(Installer installer) throws TclException {
    InterpInternals internals = InterpInternals.of(installer.interp());
    Library library = new Library(internals);
    installer.onRemove(library);
    if (internals.isSafe()) {
      // The Safe Base calls this, once it has given the interpreter a way to read files.
      installer.command(
          "::tcl::InitLibrary",
          (interp, words) -> {
            library.commands().forEach(interp::createCommand);
            offerPackages(installer, library);
            return Value.empty();
          });
      return;
    }
    for (Map.Entry<String, Command> command : library.commands().entrySet()) {
      installer.command(command.getKey(), command.getValue());
    }
    offerPackages(installer, library);
    setPaths(internals);
  }

  private static void offerPackages(Installer installer, Library library) {
    library.offerPackages();
    library.offerPackageSearch(installer);
    PackageOffers offers = PackageOffers.of(InterpInternals.of(installer.interp()));
    if (offers.unknownHandler().toString().isEmpty()) {
      offers.setUnknownHandler(Value.of(PACKAGE_SEARCH));
    }
  }

  private static void setPaths(InterpInternals internals) throws TclException {
    List<Value> installed = installedPackagePath(internals.host().executable());
    List<Value> path = new ArrayList<>(userPath(internals.host().environment()));
    path.add(Value.of(LibraryFiles.DIRECTORY));
    path.addAll(installed);
    setDefault(internals, "tcl_library", Value.of(LibraryFiles.DIRECTORY));
    setDefault(internals, "tcl_pkgPath", Value.list(installed));
    setDefault(internals, "auto_path", Value.list(path));
  }

  /** The {@code lib} beside the launcher's {@code bin}, if it is in one. */
  private static List<Value> installedPackagePath(String executable) {
    String launcher = executable.replace('\\', '/');
    String folder = launcher.substring(0, Math.max(0, launcher.lastIndexOf('/')));
    return folder.endsWith("/bin")
        ? List.of(Value.of(folder.substring(0, folder.length() - "bin".length()) + "lib"))
        : List.of();
  }

  private static List<Value> userPath(Map<String, String> environment) {
    Value path = Value.of(environment.getOrDefault("TCLLIBPATH", ""));
    List<Value> directories;
    try {
      directories = new ArrayList<>(path.asList());
    } catch (TclException notList) {
      // No reason to leave the interpreter without a library: it can only mean one directory.
      return List.of(path);
    }
    String home = environment.get("HOME");
    for (int i = 0; home != null && i < directories.size(); i++) {
      String directory = directories.get(i).toString();
      if (directory.equals("~") || directory.startsWith("~/")) {
        directories.set(i, Value.of(home + directory.substring(1)));
      }
    }
    return directories;
  }

  private static void setDefault(InterpInternals internals, String name, Value value)
      throws TclException {
    Variable variable = internals.globalNamespace().variable(name);
    if (!variable.exists()) {
      variable.set(value);
    }
  }
}

package org.piniontcl.osgi.deploy;

import java.io.File;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.piniontcl.osgi.log.OsgiLog;

/**
 * The files that File Install has reported since the framework started. It reports each only once,
 * so this list has to outlast a restart of Pinion, or its replacement by another version. For that
 * it is in the system bundle's storage.
 */
final class DeployedFiles {
  private final OsgiLog log;
  private final @Nullable File store;

  /** Differs each time that the framework starts. */
  private final String frameworkId;

  private final Set<Path> files = new TreeSet<>();

  DeployedFiles(BundleContext context) {
    this.log = new OsgiLog(context);
    this.store = context.getBundle(0).getDataFile("org.piniontcl.deployed");
    this.frameworkId = context.getProperty(Constants.FRAMEWORK_UUID);
    try {
      List<String> lines =
          store != null && store.exists() ? Files.readAllLines(store.toPath()) : List.of();
      if (lines.indexOf(frameworkId) == 0) {
        lines.stream().skip(1).map(Path::of).filter(Files::exists).forEach(files::add);
      }
    } catch (IOException e) {
      log.log(Level.WARNING, "cannot read the list of deployed scripts: " + e);
    }
  }

  List<Path> list() {
    return List.copyOf(files);
  }

  void add(Path file) {
    if (files.add(file)) {
      save();
    }
  }

  void remove(Path file) {
    if (files.remove(file)) {
      save();
    }
  }

  private void save() {
    List<String> lines = new ArrayList<>(List.of(frameworkId));
    files.forEach(file -> lines.add(file.toString()));
    try {
      if (store != null) {
        Files.write(store.toPath(), lines);
      }
    } catch (IOException e) {
      log.log(Level.WARNING, "cannot keep the list of deployed scripts: " + e);
    }
  }
}

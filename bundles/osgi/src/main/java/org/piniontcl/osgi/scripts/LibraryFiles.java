package org.piniontcl.osgi.scripts;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;

/**
 * A bundle's library folders, copied to disk. There every command that takes a file's name works on
 * them, and so do other programs.
 */
record LibraryFiles(Path root, List<Path> indexes, List<Module> modules) {
  static final Pattern MODULE_FILE =
      Pattern.compile("([_\\p{L}][/:\\w\\p{L}]*)-(\\d+(?:[.ab]\\d+)*)\\.tm");

  /** A package that is one {@code .tm} file. */
  record Module(String name, String version, Path file) {}

  static LibraryFiles unpack(Bundle bundle, List<String> folders, Path storage) throws IOException {
    Files.createDirectories(storage);
    Path root =
        Files.createTempDirectory(storage, "bundle" + bundle.getBundleId() + "-").toRealPath();
    try {
      Set<Path> indexes = new LinkedHashSet<>();
      List<Module> modules = new ArrayList<>();
      for (String folder : folders) {
        Path top = within(root, folder);
        for (Path file : copy(bundle, folder, root)) {
          Matcher module = MODULE_FILE.matcher(slashed(top.relativize(file)));
          if (file.endsWith("pkgIndex.tcl")) {
            indexes.add(file);
          } else if (module.matches()) {
            modules.add(new Module(module.group(1).replace("/", "::"), module.group(2), file));
          }
        }
      }
      if (indexes.isEmpty() && modules.isEmpty()) {
        throw new IOException(
            "no pkgIndex.tcl or NAME-VERSION.tm is in " + String.join(", ", folders));
      }
      return new LibraryFiles(root, List.copyOf(indexes), List.copyOf(modules));
    } catch (IOException | InvalidPathException e) {
      deleteTree(root);
      throw e;
    }
  }

  void delete() {
    deleteTree(root);
  }

  /** The name as Tcl spells it. */
  static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  static void deleteTree(Path top) {
    if (!Files.exists(top)) {
      return;
    }
    try (Stream<Path> files = Files.walk(top)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      ScriptBundles.log("cannot remove " + top + ": " + e);
    }
  }

  /** Copies what the bundle and its fragments have in the folder, and gives the files in order. */
  private static Set<Path> copy(Bundle bundle, String folder, Path root) throws IOException {
    Enumeration<URL> entries = bundle.findEntries(folder, "*", true);
    if (entries == null) {
      throw new IOException("there is no folder " + folder);
    }
    Set<Path> files = new TreeSet<>();
    for (URL entry : Collections.list(entries)) {
      // To a URL, a # in the entry's name starts a fragment.
      String name = entry.getFile() + (entry.getRef() == null ? "" : "#" + entry.getRef());
      Path target = within(root, name);
      if (name.endsWith("/")) {
        Files.createDirectories(target);
      } else if (files.add(target) && !Files.exists(target)) {
        Files.createDirectories(target.getParent());
        try (InputStream in = entry.openStream()) {
          Files.copy(in, target);
        }
      }
    }
    return files;
  }

  private static Path within(Path root, String entry) throws IOException {
    Path path = root.resolve(entry.replaceFirst("^/+", "")).normalize();
    if (!path.startsWith(root)) {
      throw new IOException(entry + " lies outside the bundle");
    }
    return path;
  }
}

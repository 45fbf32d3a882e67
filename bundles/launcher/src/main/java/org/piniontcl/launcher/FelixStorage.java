package org.piniontcl.launcher;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The private temporary folder of one Felix. It keeps two launchers apart, and leaves the working
 * directory alone.
 *
 * <p>If there is a {@link StartUpCache}, the framework's storage starts as a copy of the training
 * run's. Declarative Services then has its components already, and parses no XML.
 */
record FelixStorage(Path root) {
  private static final String PREFIX = "pinion-felix-";

  /** The files that say which bundles are installed, and the one that holds their components. */
  private static final Set<String> SAVED =
      Set.of("bundle.id", "bundle.info", "revision.location", "componentMetadataStore");

  static FelixStorage create() throws IOException {
    FelixStorage storage = new FelixStorage(newFolder());
    File cache = StartUpCache.file();
    if (cache != null && !StartUpCache.isTraining()) {
      try {
        storage.restore(cache);
      } catch (IOException unusable) {
        delete(storage.framework());
      }
    }
    return storage;
  }

  /** Tries a name from the clock first, since the JDK's random ones start its security provider. */
  private static Path newFolder() throws IOException {
    try {
      return Files.createDirectory(
          Path.of(System.getProperty("java.io.tmpdir"), PREFIX + System.nanoTime()),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (FileAlreadyExistsException | UnsupportedOperationException e) {
      return Files.createTempDirectory(PREFIX);
    }
  }

  Path framework() {
    return root.resolve("cache");
  }

  /** For File Install's own files. */
  Path scratch() {
    return root.resolve("deploy");
  }

  /** Deletes the folder, once the framework has stopped. */
  void discard() throws IOException {
    File cache = StartUpCache.file();
    try {
      if (cache != null && StartUpCache.isTraining()) {
        save(cache);
      }
    } finally {
      delete(root);
    }
  }

  private void save(File cache) throws IOException {
    try (Stream<Path> files = Files.walk(framework());
        ZipOutputStream zip = new ZipOutputStream(new FileOutputStream(cache))) {
      for (Path file : files.toList()) {
        if (SAVED.contains(String.valueOf(file.getFileName()))) {
          zip.putNextEntry(new ZipEntry(framework().relativize(file).toString()));
          Files.copy(file, zip);
        }
      }
    }
  }

  private void restore(File cache) throws IOException {
    File folder = framework().toFile();
    try (ZipFile zip = new ZipFile(cache)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        File file = new File(folder, entry.getName());
        makeFolder(file.getParentFile());
        try (InputStream in = zip.getInputStream(entry);
            OutputStream out = new FileOutputStream(file)) {
          in.transferTo(out);
        }
      }
    }
  }

  /** As {@link File#mkdirs}, which looks for links at each step. Opening a file shows a failure. */
  private static void makeFolder(File folder) {
    File parent = folder.getParentFile();
    if (parent != null && !folder.exists()) {
      makeFolder(parent);
      folder.mkdir();
    }
  }

  /** Follows no link. */
  private static void delete(Path file) throws IOException {
    if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(file)) {
        for (Path child : children) {
          delete(child);
        }
      }
    }
    Files.deleteIfExists(file);
  }
}

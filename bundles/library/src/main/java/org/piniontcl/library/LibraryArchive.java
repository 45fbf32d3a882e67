package org.piniontcl.library;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs the library's scripts into the archive that stands at {@code info library}. */
final class LibraryArchive {
  /** The scripts that belong to no package, and that define no autoloaded command. */
  private static final List<String> OTHERS = List.of("execok", "init", "interactive", "packages");

  private LibraryArchive() {}

  /**
   * Takes the names of scripts as {@link Library#load} does.
   *
   * @param familiarFiles further files, each with the scripts that it is made of
   */
  static byte[] of(List<String> packageScripts, Map<String, String> familiarFiles)
      throws IOException {
    List<String> all = new ArrayList<>(packageScripts);
    all.addAll(OTHERS);
    all.addAll(BuiltInIndex.SCRIPTS.values());
    Map<String, String> files = new TreeMap<>(familiarFiles);
    for (String script : split(String.join("+", all))) {
      files.put(script + ".tcl", script);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        for (String script : split(file.getValue())) {
          copy(script + ".tcl", zip);
        }
      }
    }
    return bytes.toByteArray();
  }

  private static List<String> split(String scripts) {
    return List.of(scripts.split("\\+", -1));
  }

  private static void copy(String resource, ZipOutputStream zip) throws IOException {
    try (InputStream in = LibraryArchive.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new NoSuchFileException(resource);
      }
      in.transferTo(zip);
    }
  }
}

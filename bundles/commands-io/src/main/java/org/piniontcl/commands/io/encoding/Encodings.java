package org.piniontcl.commands.io.encoding;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.interp.InterpInternals;

/** The encodings of an interpreter and all its children, and which of them is the system's. */
public final class Encodings {
  private static final String SUFFIX = ".enc";

  private final InterpInternals top;
  private final Map<String, Encoding> loaded = new HashMap<>();
  private final Set<String> loading = new HashSet<>();
  private final Encoding user;
  private Encoding system;
  private List<Value> directories = List.of();

  private Encodings(InterpInternals top) {
    this.top = top;
    user = StandardEncodings.preferred(top.host().options().environment());
    system = user;
  }

  public static Encodings of(InterpInternals interp) {
    InterpInternals top = interp;
    for (InterpInternals parent = interp.parent(); parent != null; parent = parent.parent()) {
      top = parent;
    }
    Encodings encodings = top.service(Encodings.class);
    if (encodings == null) {
      encodings = new Encodings(top);
      top.provide(Encodings.class, encodings);
    }
    return encodings;
  }

  /** The encoding with this name; for the empty name, the system's. */
  public Encoding get(String name) throws TclException {
    return name.isEmpty() ? system : named(name);
  }

  /** What {@code encoding system} names: the encoding of a new channel. */
  public Encoding system() {
    return system;
  }

  void setSystem(Encoding encoding) {
    system = encoding;
  }

  Encoding user() {
    return user;
  }

  List<Value> directories() {
    return directories;
  }

  void setDirectories(List<Value> directories) {
    this.directories = directories;
  }

  Encoding named(String name) throws TclException {
    Encoding encoding = loaded.get(name);
    if (encoding == null) {
      encoding = StandardEncodings.load(name);
      encoding = encoding != null ? encoding : loadFile(name);
      loaded.put(name, encoding);
    }
    return encoding;
  }

  List<String> names() {
    Set<String> names = new TreeSet<>(StandardEncodings.names());
    names.addAll(loaded.keySet());
    names.addAll(files().keySet());
    return List.copyOf(names);
  }

  private Encoding loadFile(String name) throws TclException {
    Path file = files().get(name);
    if (file == null) {
      throw new TclException(
          "unknown encoding \"" + name + "\"", "TCL", "LOOKUP", "ENCODING", name);
    }
    // An escape encoding is made of tables, so nothing sound nests deeper.
    if (loading.size() > 1 || !loading.add(name)) {
      throw EncodingFile.invalid(name);
    }
    try {
      return EncodingFile.read(name, file, this);
    } finally {
      loading.remove(name);
    }
  }

  /** The encoding files in the directories of {@code encoding dirs}, by their encodings' names. */
  private Map<String, Path> files() {
    Map<String, Path> files = new HashMap<>();
    for (Value directory : directories) {
      try (DirectoryStream<Path> entries =
          Files.newDirectoryStream(PathResolver.resolve(top, directory.toString()), "*" + SUFFIX)) {
        for (Path entry : entries) {
          String name = entry.getFileName().toString();
          files.putIfAbsent(name.substring(0, name.length() - SUFFIX.length()), entry);
        }
      } catch (IOException | DirectoryIteratorException ignored) {
        // The manual has it that a directory which cannot be read is passed over.
      }
    }
    return files;
  }
}

package org.piniontcl.commands.java.reflect;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** Loads classes from the folders and jars that {@code env(TCL_CLASSPATH)} lists. */
public final class ScriptClassPath extends URLClassLoader {
  private final InterpInternals interp;
  private String seen = "";

  public ScriptClassPath(InterpInternals interp, ClassLoader parent) {
    super(new URL[0], parent);
    this.interp = interp;
  }

  /** This loader, with what the variable has gained. Nothing is removed: classes stay the same. */
  public ClassLoader refreshed() throws TclException {
    String path = interp.host().environment().getOrDefault("TCL_CLASSPATH", "");
    if (!path.equals(seen)) {
      for (Value entry : Value.of(path).asList()) {
        add(entry.toString());
      }
      seen = path;
    }
    return this;
  }

  private void add(String entry) throws TclException {
    try {
      Path path = interp.host().workingDirectory().resolve(entry);
      addURL(path.toUri().toURL());
      if (Files.isDirectory(path)) {
        try (Stream<Path> files = Files.list(path)) {
          for (Path jar :
              files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
            addURL(jar.toUri().toURL());
          }
        }
      }
    } catch (IOException e) {
      throw PosixError.error("couldn't read \"" + entry + "\" in TCL_CLASSPATH", e);
    } catch (InvalidPathException e) {
      throw new TclException("bad file name \"" + entry + "\" in TCL_CLASSPATH");
    }
  }

  public void release() {
    try {
      close();
    } catch (IOException e) {
      // The jars were only read, so nothing is lost.
    }
  }
}

package org.piniontcl.commands.java.reflect;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.ThreadAccess;

/** Loads classes from the folders and jars that {@code env(TCL_CLASSPATH)} lists. */
public final class ScriptClassPath extends URLClassLoader {
  private final InterpInternals interp;
  private String seen = "";
  private boolean hasEntries;
  private @Nullable InvocationHandler caller;
  private boolean usesJdbc;
  private boolean driversRegistered;

  public ScriptClassPath(InterpInternals interp, ClassLoader parent) {
    super(new URL[0], parent);
    this.interp = interp;
  }

  /** Adds the entries of a class path in the JVM's own form. One that is unusable is left out. */
  public void addJvmPath(String path) {
    for (String entry : path.split(File.pathSeparator, -1)) {
      try {
        if (!entry.isEmpty()) {
          add(entry.endsWith("*") ? entry.substring(0, entry.length() - 1) : entry);
        }
      } catch (TclException unusable) {
        // The JVM ignores such an entry too.
      }
    }
  }

  /** Whether it has any classes of its own. A bad entry is reported when a class is looked for. */
  public boolean isInUse() {
    try {
      refreshed();
    } catch (TclException badEntry) {
      // The entries before it count.
    }
    return hasEntries;
  }

  /** Runs code with this as the thread's context loader, where libraries look for their parts. */
  public <T extends @Nullable Object> T asContext(ThreadAccess.Work<T, Exception> code)
      throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(this);
    try {
      return code.perform();
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  /** As {@link Method#invoke} of a static method, but called by a class of this loader. */
  @SuppressWarnings("NullAway") // It does not see that this Work may give null.
  public ThreadAccess.Work<@Nullable Object, Exception> call(
      Method method, @Nullable Object[] arguments) {
    return () -> invoke(method, arguments);
  }

  private @Nullable Object invoke(Method method, @Nullable Object[] arguments) throws Exception {
    if (method.getDeclaringClass().getName().equals(JdbcDrivers.MANAGER) && !driversRegistered) {
      usesJdbc = true;
      driversRegistered = true;
      JdbcDrivers.register(this);
    }
    try {
      return caller().invoke(null, method, arguments);
    } catch (Exception | Error thrown) {
      throw thrown;
    } catch (Throwable other) {
      throw new InvocationTargetException(other);
    }
  }

  private synchronized InvocationHandler caller() throws IOException, ReflectiveOperationException {
    if (caller == null) {
      try (InputStream in = Caller.class.getResourceAsStream("Caller.class")) {
        byte[] code = Objects.requireNonNull(in).readAllBytes();
        Class<?> copy = defineClass(Caller.class.getName(), code, 0, code.length);
        caller = (InvocationHandler) copy.getConstructor().newInstance();
      }
    }
    return caller;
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
      hasEntries = true;
      driversRegistered = false;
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
    if (usesJdbc && caller != null) {
      JdbcDrivers.deregister(this, caller);
    }
    try {
      close();
    } catch (IOException e) {
      // The jars were only read, so nothing is lost.
    }
  }
}

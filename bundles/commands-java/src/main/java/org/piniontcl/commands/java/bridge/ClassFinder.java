package org.piniontcl.commands.java.bridge;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.reflect.BundleClasses;
import org.piniontcl.commands.java.reflect.ScriptClassPath;
import org.piniontcl.spi.interp.InterpInternals;

/** Finds the class that a script names. */
public final class ClassFinder {
  private static final int MAX_DIMENSIONS = 255;

  /** How many of a name's last dots may stand for the {@code $} of a nested class. */
  private static final int MAX_NESTING = 8;

  private static final Map<String, Class<?>> PRIMITIVES =
      Map.of(
          "boolean",
          boolean.class,
          "char",
          char.class,
          "byte",
          byte.class,
          "short",
          short.class,
          "int",
          int.class,
          "long",
          long.class,
          "float",
          float.class,
          "double",
          double.class);

  /** Full names by simple name: a name keeps no class loader. */
  public final Map<String, String> imports = new LinkedHashMap<>();

  /** The packages and classes that were imported with {@code .*}. */
  public final Set<String> importedPackages = new LinkedHashSet<>();

  private final Handles handles;
  private final @Nullable BundleClasses bundles;
  private final ClassLoader host;
  final ScriptClassPath scriptPath;
  private final Map<String, Class<?>> cache = new HashMap<>();

  ClassFinder(InterpInternals interp, Handles handles, @Nullable BundleClasses bundles) {
    this.handles = handles;
    this.bundles = bundles;
    // In OSGi the context loader is that of whichever bundle owns the thread, and may not be kept.
    this.host = bundles != null ? ClassLoader.getPlatformClassLoader() : applicationLoader();
    this.scriptPath = new ScriptClassPath(interp, host);
    if (bundles != null) {
      // No bundle sees the JVM's class path, so the launcher names the user's part of it.
      scriptPath.addJvmPath(System.getProperty("pinion.classpath", ""));
    }
  }

  private static ClassLoader applicationLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context != null ? context : ClassFinder.class.getClassLoader();
  }

  /** The class of this name, or that this handle stands for. */
  public Class<?> find(Value word) throws TclException {
    if (handles.isHandle(word) && handles.object(word) instanceof Class<?> type) {
      return type;
    }
    return find(word.toString());
  }

  public Class<?> find(String name) throws TclException {
    Class<?> type = cache.get(name);
    if (type == null) {
      type = withDimensions(name);
      cache.put(name, type);
    }
    return type;
  }

  /** The class that a name with no dimensions stands for, if there is one. */
  public @Nullable Class<?> findIfKnown(String name) throws TclException {
    return cache.containsKey(name) ? cache.get(name) : inScope(name);
  }

  public void clearCache() {
    cache.clear();
  }

  void close() {
    cache.clear();
    scriptPath.release();
  }

  private Class<?> withDimensions(String name) throws TclException {
    String spelt = name.endsWith("...") ? name.substring(0, name.length() - 3) + "[]" : name;
    int end = spelt.length();
    while (spelt.startsWith("[]", end - 2)) {
      end -= 2;
    }
    int dimensions = (spelt.length() - end) / 2;
    Class<?> type = dimensions > MAX_DIMENSIONS ? null : inScope(spelt.substring(0, end));
    if (type == null) {
      throw unknown(name);
    }
    for (int i = 0; i < dimensions; i++) {
      type = type.arrayType();
    }
    return type;
  }

  public static TclException unknown(String name) {
    return new TclException("unknown class \"" + name + "\"", "TCL", "LOOKUP", "JAVA_CLASS", name);
  }

  private @Nullable Class<?> inScope(String name) throws TclException {
    if (PRIMITIVES.containsKey(name)) {
      return PRIMITIVES.get(name);
    }
    String first = name.split("[.$]", 2)[0];
    if (imports.containsKey(first)) {
      return qualified(imports.get(first) + name.substring(first.length()));
    }
    Class<?> type = qualified(name);
    type = type != null ? type : qualified("java.lang." + name);
    for (String imported : importedPackages) {
      type = type != null ? type : qualified(imported + "." + name);
    }
    return type;
  }

  /** The class with this full name, in which a nested class may follow a dot. */
  public @Nullable Class<?> qualified(String name) throws TclException {
    if (name.startsWith("[")) {
      return null; // The JVM's own spelling of an array is not a script's.
    }
    String binary = name;
    Class<?> type = load(binary);
    for (int i = 0; type == null && i < MAX_NESTING && binary.contains("."); i++) {
      int dot = binary.lastIndexOf('.');
      binary = binary.substring(0, dot) + '$' + binary.substring(dot + 1);
      type = load(binary);
    }
    return type;
  }

  private @Nullable Class<?> load(String name) throws TclException {
    try {
      Class<?> type = load(name, host);
      if (type == null) {
        type =
            bundles != null ? bundles.load(name) : load(name, ClassFinder.class.getClassLoader());
      }
      return type != null ? type : load(name, scriptPath.refreshed());
    } catch (LinkageError broken) {
      throw new TclException(
          "cannot load class \"" + name + "\": " + broken, "JAVA", broken.getClass().getName());
    }
  }

  private static @Nullable Class<?> load(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }
}

package org.piniontcl.commands.core.info;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.service.InterpPaths;

/** The version of the language, and the machine that runs it. */
final class PlatformInfo {
  private static final String VERSION = "9.0";
  private static final String PATCH_LEVEL = "9.0.4";

  /** Stands where C Tcl names its commit. */
  private static final String BUILD = "pinion";

  /** Libraries ask for it for each message that they make. */
  private @Nullable String hostname;

  static void defineVariables(InterpInternals interp) throws TclException {
    Namespace global = interp.globalNamespace();
    global.variable("tcl_version").set(Value.of(VERSION));
    global.variable("tcl_patchLevel").set(Value.of(PATCH_LEVEL));
    Variable platform = global.variable("tcl_platform");
    for (Map.Entry<String, String> fact : platformFacts(interp.isSafe()).entrySet()) {
      platform.element(fact.getKey()).set(Value.of(fact.getValue()));
    }
  }

  private static Map<String, String> platformFacts(boolean safe) {
    Map<String, String> facts = new LinkedHashMap<>();
    boolean little = ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);
    facts.put("engine", "Pinion");
    facts.put("byteOrder", little ? "littleEndian" : "bigEndian");
    facts.put("wordSize", "8");
    facts.put("pointerSize", "8");
    facts.put("platform", isWindows() ? "windows" : "unix");
    facts.put("pathSeparator", File.pathSeparator);
    if (!safe) {
      facts.put("os", osName());
      facts.put("osVersion", System.getProperty("os.version", ""));
      facts.put("machine", machine());
      facts.put("user", System.getProperty("user.name", ""));
    }
    return facts;
  }

  private static boolean isWindows() {
    return File.separatorChar == '\\';
  }

  /** The name that {@code uname} gives, which is the one that scripts test for. */
  private static String osName() {
    String name = System.getProperty("os.name", "");
    if (isWindows()) {
      return "Windows NT";
    }
    return name.startsWith("Mac") ? "Darwin" : name;
  }

  private static String machine() {
    String architecture = System.getProperty("os.arch", "");
    return architecture.equals("amd64") && !isWindows() ? "x86_64" : architecture;
  }

  @TclCommand("info tclversion")
  static Value version(InterpInternals interp) throws TclException {
    return interp.globalNamespace().variable("tcl_version").get();
  }

  @TclCommand("info patchlevel")
  static Value patchLevel(InterpInternals interp) throws TclException {
    return interp.globalNamespace().variable("tcl_patchLevel").get();
  }

  @TclCommand("info library")
  static Value library(InterpInternals interp) throws TclException {
    Value library = interp.globalNamespace().variable("tcl_library").find();
    if (library == null) {
      throw new TclException(
          "no library has been specified for Tcl", "TCL", "LOOKUP", "VARIABLE", "tcl_library");
    }
    return library;
  }

  @TclCommand("info hostname")
  String hostname() throws TclException {
    if (hostname == null) {
      hostname = findHostname();
    }
    return hostname;
  }

  private static String findHostname() throws TclException {
    try {
      // Linux tells without the name service, which may be slow or absent.
      Path kernel = Path.of("/proc/sys/kernel/hostname");
      return Files.isReadable(kernel)
          ? Files.readAllLines(kernel).get(0)
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException unknown) {
      throw new TclException(
          "unable to determine name of host", "TCL", "OPERATION", "HOSTNAME", "UNKNOWN");
    }
  }

  @TclCommand(value = "info nameofexecutable", safe = false)
  static String executable(InterpInternals interp) {
    return interp.host().executable();
  }

  @TclCommand("info sharedlibextension")
  static String sharedLibraryExtension() {
    return System.mapLibraryName("").replaceFirst("^lib", "");
  }

  /** No native library is ever loaded. */
  @TclCommand("info loaded")
  static void loaded(InterpInternals interp, Words words) throws TclException {
    if (words.size() > 3) {
      throw words.wrongArgs(1, "?interp? ?prefix?");
    }
    if (words.size() > 1) {
      InterpPaths.find(interp, words.get(1));
    }
  }

  @TclCommand("tcl::build-info")
  static String buildInfo(Optional<String> option) {
    String java = String.format(Locale.ROOT, "%02d00", Runtime.version().feature());
    if (option.isEmpty()) {
      return PATCH_LEVEL + "+" + BUILD + ".java-" + java;
    }
    return switch (option.get()) {
      case "version" -> VERSION;
      case "patchlevel" -> PATCH_LEVEL;
      case "commit" -> BUILD;
      case "compiler" -> "java-" + java;
      case "java" -> java;
      default -> "0";
    };
  }
}

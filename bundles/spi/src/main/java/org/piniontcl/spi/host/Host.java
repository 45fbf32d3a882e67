package org.piniontcl.spi.host;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpOptions;

/** What stands in for the process, for an interpreter and all its children. */
public final class Host {
  private final InterpOptions options;
  private Path workingDirectory;
  private @Nullable Map<String, String> environment;
  private String executable = System.getProperty("pinion.executable", "");
  private volatile @Nullable Consumer<Interp> configuration;
  private Map<Class<?>, Object> shared = new ConcurrentHashMap<>();

  public Host(InterpOptions options) {
    this.options = options;
    this.workingDirectory = options.workingDirectory();
  }

  /** Sets what gives a top interpreter its configured limits, for {@link #adopt} to call. */
  public void setConfiguration(Consumer<Interp> configurer) {
    configuration = configurer;
  }

  /** Makes a new top interpreter, which has run no script yet, a part of the same process. */
  public void adopt(Interp sibling, Host siblingHost) {
    siblingHost.shared = shared;
    siblingHost.executable = executable;
    Consumer<Interp> configurer = configuration;
    if (configurer != null) {
      configurer.accept(sibling);
    }
  }

  /** The one object of a type that all the top interpreters of the process have in common. */
  public <T> T shared(Class<T> type, T ifAbsent) {
    Object earlier = shared.putIfAbsent(type, ifAbsent);
    return earlier == null ? ifAbsent : type.cast(earlier);
  }

  /** What the top interpreter was made with: the standard streams are there. */
  public InterpOptions options() {
    return options;
  }

  public Path workingDirectory() {
    return workingDirectory;
  }

  public void setWorkingDirectory(Path directory) {
    workingDirectory = directory;
  }

  /** The environment, which the caller may change. */
  public Map<String, String> environment() {
    if (environment == null) {
      environment = new LinkedHashMap<>(options.environment());
    }
    return environment;
  }

  /** The command that starts another Pinion, or the empty string. */
  public String executable() {
    return executable;
  }

  public void setExecutable(String path) {
    executable = path;
  }
}

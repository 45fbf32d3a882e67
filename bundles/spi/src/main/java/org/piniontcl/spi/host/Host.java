package org.piniontcl.spi.host;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.InterpOptions;

/** What stands in for the process, for an interpreter and all its children. */
public final class Host {
  private final InterpOptions options;
  private Path workingDirectory;
  private @Nullable Map<String, String> environment;
  private String executable = System.getProperty("pinion.executable", "");

  public Host(InterpOptions options) {
    this.options = options;
    this.workingDirectory = options.workingDirectory();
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

package org.piniontcl.commands.io.process;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.host.Host;
import org.piniontcl.spi.host.PosixError;

/** Starts the processes of a pipeline, in the interpreter's directory and environment. */
final class Spawner {
  private final Host host;

  Spawner(Host host) {
    this.host = host;
  }

  ProcessBuilder builderFor(List<String> words) throws TclException {
    List<String> command = new ArrayList<>();
    for (String word : words) {
      int nul = word.indexOf(0);
      command.add(nul < 0 ? word : word.substring(0, nul));
    }
    command.set(0, locate(command.get(0)));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(host.workingDirectory().toFile());
    setEnvironment(builder.environment());
    return builder;
  }

  /** Changes only what differs, since a value that the JDK could not decode survives no rewrite. */
  private void setEnvironment(Map<String, String> inherited) {
    Map<String, String> wanted = host.environment();
    inherited.keySet().removeIf(name -> !wanted.containsKey(name));
    wanted.forEach(
        (name, value) -> {
          boolean valid = !name.isEmpty() && name.indexOf('=') < 0 && (name + value).indexOf(0) < 0;
          if (valid && !value.equals(inherited.get(name))) {
            inherited.put(name, value);
          }
        });
  }

  /**
   * The JDK searches the JVM's own PATH. While that is the script's too, the name is left as it is,
   * because programs show it in their messages.
   */
  private String locate(String program) throws TclException {
    String searchPath = host.environment().getOrDefault("PATH", "/bin:/usr/bin");
    if (program.contains("/")
        || File.separatorChar != '/'
        || searchPath.equals(System.getenv("PATH"))) {
      return program;
    }
    for (String directory : searchPath.split(File.pathSeparator, -1)) {
      File file = new File(directory.isEmpty() ? "." : directory, program);
      File absolute =
          file.isAbsolute() ? file : new File(host.workingDirectory().toFile(), file.getPath());
      if (absolute.isFile() && absolute.canExecute()) {
        return absolute.getPath();
      }
    }
    throw PosixError.ENOENT.error(cannotExecute(program));
  }

  /** Starts them all, or none. */
  static List<Process> start(List<ProcessBuilder> builders, List<PipelineSyntax.Stage> stages)
      throws TclException {
    try {
      return ProcessBuilder.startPipeline(builders);
    } catch (IOException failure) {
      // Only the message tells which one failed.
      String message = String.valueOf(failure.getMessage());
      int culprit = builders.size() - 1;
      while (culprit > 0 && !message.contains('"' + builders.get(culprit).command().get(0) + '"')) {
        culprit--;
      }
      throw PosixError.error(cannotExecute(stages.get(culprit).words().get(0)), failure);
    }
  }

  private static String cannotExecute(String program) {
    return "couldn't execute \"" + program + "\"";
  }
}

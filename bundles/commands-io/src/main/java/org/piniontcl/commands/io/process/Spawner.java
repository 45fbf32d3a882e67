package org.piniontcl.commands.io.process;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.spi.host.Host;
import org.piniontcl.spi.posix.ChildProcess;

/** Starts the processes of one pipeline, in the interpreter's directory and environment. */
interface Spawner {
  /** The standard input, output and error of the pipeline as a whole. */
  record Streams(@Nullable Target input, Target output, Target errors) {}

  /** What the system searches if there is no PATH. */
  String DEFAULT_PATH = "/bin:/usr/bin";

  /**
   * Starts the stages, and tells of each process that runs, even if a later one then fails.
   *
   * @return if the streams have no input, the device that writes to the first stage
   */
  @Nullable Device start(
      List<PipelineSyntax.Stage> stages, Streams streams, Consumer<ChildProcess> started)
      throws IOException, TclException;

  /**
   * Whether a variable is still as this process was given it. It must then go to a child as the
   * bytes that came, which may not have been text.
   */
  static boolean isAsGiven(Host host, String name, String value) {
    String decoded = System.getenv(name);
    boolean undecodable = decoded != null && decoded.indexOf(0xFFFD) >= 0;
    return value.equals(undecodable ? host.options().environment().get(name) : decoded);
  }

  static String cannotExecute(String program) {
    return "couldn't execute \"" + program + "\"";
  }
}

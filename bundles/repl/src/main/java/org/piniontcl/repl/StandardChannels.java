package org.piniontcl.repl;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Channels;

/**
 * The shell's own reading and writing. It shares the script's channels, with their buffers and
 * encodings, but not the commands {@code puts} and {@code gets}, which scripts like to redefine.
 */
public final class StandardChannels {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final Interp interp;

  public StandardChannels(Interp interp) {
    this.interp = interp;
  }

  /** The next line of input, or null at its end, or if the script has closed it. */
  @Nullable String readLine() throws TclException {
    while (holds("names")) {
      Value lines =
          withChannels(
                  channels -> {
                    Value line = channels.readLine("stdin");
                    return line == null ? Value.empty() : Value.list(line);
                  })
              .orThrow();
      if (!lines.asList().isEmpty()) {
        return lines.asList().get(0).toString();
      }
      if (!holds("blocked")) {
        break;
      }
      // The script has made its input non-blocking.
      LockSupport.parkNanos(POLL_NANOS);
    }
    return null;
  }

  void print(String text) {
    print("stdout", text);
  }

  /** Writes out what scripts have left in the buffers of the channels that are still open. */
  public void flush() {
    print("stdout", "");
    print("stderr", "");
  }

  /** Forgets what was read ahead of the script. */
  public void discardInput() {
    withChannels(
        channels -> {
          channels.discardInput("stdin");
          return Value.empty();
        });
  }

  /** An error is shown even if the interpreter can no longer write. */
  public void printError(String message) {
    if (!print("stderr", message + "\n")) {
      System.err.println(message);
    }
  }

  private boolean print(String channel, String text) {
    return withChannels(
            channels -> {
              channels.print(channel, text);
              return Value.empty();
            })
        .isOk();
  }

  /** Whether {@code chan QUERY stdin} gives more than nothing or 0. */
  private boolean holds(String query) {
    Outcome answer =
        interp.run(Step.invoke(List.of(Value.of("::tcl::chan::" + query), Value.of("stdin"))));
    return answer.isOk() && !List.of("", "0").contains(answer.value().toString());
  }

  /** Runs as a step, since bundles come and go on other threads while the interpreter is idle. */
  private Outcome withChannels(Use use) {
    return interp.run(
        Value.empty()
            .then(
                (running, nothing) -> {
                  Channels channels = InterpInternals.of(running).service(Channels.class);
                  if (channels == null) {
                    throw new TclException("channels need the bundle pinion-commands-io");
                  }
                  return use.apply(channels);
                }));
  }

  private interface Use {
    Value apply(Channels channels) throws TclException;
  }
}

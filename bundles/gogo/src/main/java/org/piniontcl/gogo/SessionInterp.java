package org.piniontcl.gogo;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** A shell session's interpreter, whose standard channels are those of the running command. */
final class SessionInterp {
  private final Lock turn = new ReentrantLock();
  private final Interp interp;
  private volatile Streams streams = Streams.none();

  SessionInterp(InterpFactory factory, @Nullable Path directory) {
    InterpOptions options =
        InterpOptions.defaults()
            .withStdin(new Input())
            .withStdout(new Output(Streams::out))
            .withStderr(new Output(Streams::err));
    this.interp =
        factory.create(directory == null ? options : options.withWorkingDirectory(directory));
  }

  Value eval(Value script, Streams commandStreams) throws TclException, InterruptedException {
    turn.lockInterruptibly();
    Streams outer = streams;
    streams = commandStreams;
    try {
      return interp.eval(script, EvalFlag.GLOBAL);
    } finally {
      // Ctrl-C has done its work, and must not stop the output too.
      Thread.interrupted();
      flush("stdout");
      flush("stderr");
      streams = outer;
      turn.unlock();
    }
  }

  boolean isClosed() {
    return interp.isClosed();
  }

  void close() {
    interp.close();
  }

  /** It fails, harmlessly, if the script has closed the channel or the interpreter. */
  private void flush(String channel) {
    interp.run(Step.invoke(List.of(Value.of("::tcl::chan::flush"), Value.of(channel))));
  }

  private final class Input extends InputStream {
    @Override
    public int read() throws IOException {
      return streams.in().read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return streams.in().read(buffer, offset, length);
    }

    @Override
    public int available() throws IOException {
      return streams.in().available();
    }
  }

  private final class Output extends OutputStream {
    private final Function<Streams, PrintStream> choice;

    Output(Function<Streams, PrintStream> choice) {
      this.choice = choice;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      PrintStream target = choice.apply(streams);
      // A write from an interrupted thread closes the console's channel for good.
      boolean interrupted = Thread.interrupted();
      try {
        target.write(bytes, offset, length);
        if (target.checkError()) {
          throw new IOException("Broken pipe");
        }
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }
}

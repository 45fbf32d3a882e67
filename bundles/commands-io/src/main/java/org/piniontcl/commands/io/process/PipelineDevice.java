package org.piniontcl.commands.io.process;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.Pipe;
import org.piniontcl.commands.io.device.StreamWriter;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** The ends of a pipeline that {@code open |} started. */
final class PipelineDevice implements Device {
  private final Pipeline pipeline;
  private EventLoop loop;
  private @Nullable StreamWriter input;
  private Pipe.@Nullable End output;
  private boolean blocking = true;

  PipelineDevice(Pipeline pipeline, EventLoop loop) {
    this.pipeline = pipeline;
    this.loop = loop;
    input = pipeline.input();
    output = pipeline.output();
  }

  Value pids() {
    return pipeline.pids();
  }

  private static <T> T open(@Nullable T side) throws IOException {
    if (side == null) {
      throw PosixError.EBADF.exception();
    }
    return side;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    return open(output).read(bytes, offset, length);
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
    return open(input).write(bytes, offset, length, blocking);
  }

  @Override
  public void close() throws IOException, TclException {
    boolean abandoned = loop.caller() == null && output != null;
    closeSide(Direction.WRITE);
    closeSide(Direction.READ);
    if (abandoned) {
      pipeline.terminateSoon();
    }
    if (!blocking || loop.caller() == null) {
      pipeline.detach();
      return;
    }
    StringBuilder complaints = new StringBuilder();
    Value errorCode = pipeline.finish(complaints);
    if (errorCode != null) {
      Pipeline.trimNewline(complaints);
      throw new TclException(Value.of(complaints.toString()), errorCode);
    }
  }

  @Override
  public boolean canCloseSide() {
    return true;
  }

  @Override
  public void closeSide(Direction side) throws IOException {
    if (side == Direction.WRITE && input != null) {
      input.close();
      input = null;
    } else if (side == Direction.READ && output != null) {
      output.close();
      output = null;
    }
  }

  @Override
  public void setBlocking(boolean mode) {
    blocking = mode;
    if (output != null) {
      output.setBlocking(mode);
    }
  }

  @Override
  public boolean isReady(Direction side) {
    return side == Direction.READ
        ? output != null && output.isReady(side)
        : input != null && input.isReady();
  }

  @Override
  public boolean canMove() {
    return true;
  }

  @Override
  public void moveTo(InterpInternals user, EventLoop destination) {
    loop = destination;
    pipeline.moveTo(user, destination);
  }

  @Override
  public ChildConnection lend(Direction side) throws IOException {
    return side == Direction.READ ? open(output).lend(side) : open(input).lend();
  }
}

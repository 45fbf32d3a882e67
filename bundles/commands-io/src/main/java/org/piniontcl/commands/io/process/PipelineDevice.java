package org.piniontcl.commands.io.process;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** The ends of a pipeline that {@code open |} started. */
final class PipelineDevice implements Device {
  private final Pipeline pipeline;
  private EventLoop loop;
  private @Nullable Device input;
  private @Nullable Device output;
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
    return open(input).write(bytes, offset, length);
  }

  @Override
  public void close() throws IOException, TclException {
    closeSide(Direction.WRITE);
    closeSide(Direction.READ);
    if (loop.caller() == null) {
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
      Pipeline.closeQuietly(input::close);
      input = null;
    } else if (side == Direction.READ && output != null) {
      Pipeline.closeQuietly(output::close);
      output = null;
    }
  }

  @Override
  public void setBlocking(boolean mode) throws IOException, TclException {
    blocking = mode;
    if (input != null) {
      input.setBlocking(mode);
    }
    if (output != null) {
      output.setBlocking(mode);
    }
  }

  private @Nullable Device end(Direction side) {
    return side == Direction.READ ? output : input;
  }

  @Override
  public boolean canMove() {
    return true;
  }

  @Override
  public void moveTo(InterpInternals user, EventLoop destination) throws IOException {
    loop = destination;
    pipeline.moveTo(user, destination);
  }

  @Override
  public boolean isReady(Direction side) {
    Device end = end(side);
    return end != null && end.isReady(side);
  }

  @Override
  public @Nullable ChildConnection lend(Direction side) throws IOException {
    return open(end(side)).lend(side);
  }
}

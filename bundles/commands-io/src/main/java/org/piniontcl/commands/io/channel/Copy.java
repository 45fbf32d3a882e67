package org.piniontcl.commands.io.channel;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.event.Action;
import org.piniontcl.commands.io.event.InterpEvents;

/** A {@code chan copy}. While it lasts, it has one side of each channel to itself. */
public final class Copy {
  private final Channel input;
  private final Channel output;
  private final InterpEvents events;
  private final long limit;
  private final boolean inputWasBlocking;
  private final boolean outputWasBlocking;
  private long copied;
  private boolean atEnd;
  private boolean stopped;
  private Runnable stopWaiting = () -> {};

  public Copy(Channel input, Channel output, long limit, InterpEvents events) throws TclException {
    requireFree(input, Direction.READ);
    requireFree(output, Direction.WRITE);
    this.input = input;
    this.output = output;
    this.limit = limit;
    this.events = events;
    inputWasBlocking = wasBlocking(input);
    outputWasBlocking = wasBlocking(output);
  }

  private static void requireFree(Channel channel, Direction side) throws TclException {
    if (channel.copies().containsKey(side)) {
      throw new TclException("channel \"" + channel.name() + "\" is busy");
    }
  }

  /** The mode that the script chose, even if a copy the other way has changed it. */
  private static boolean wasBlocking(Channel channel) {
    Copy reading = channel.copies().get(Direction.READ);
    Copy writing = channel.copies().get(Direction.WRITE);
    if (reading != null) {
      return reading.inputWasBlocking;
    }
    return writing != null ? writing.outputWasBlocking : channel.isBlocking();
  }

  private void claim(boolean blocking) throws TclException {
    setBlocking(input, blocking);
    setBlocking(output, blocking);
    input.copies().put(Direction.READ, this);
    output.copies().put(Direction.WRITE, this);
  }

  private static void setBlocking(Channel channel, boolean blocking) throws TclException {
    if (channel.isBlocking() != blocking && !channel.isClosed()) {
      channel.setBlocking(blocking);
    }
  }

  /** Ends the copy without a callback, and gives the channels back. */
  void stop() {
    if (!stopped) {
      stopped = true;
      stopWaiting.run();
      giveBack(input, Direction.READ, inputWasBlocking);
      giveBack(output, Direction.WRITE, outputWasBlocking);
    }
  }

  private static void giveBack(Channel channel, Direction side, boolean blocking) {
    channel.copies().remove(side);
    try {
      if (channel.copies().isEmpty() && channel.isBlocking() != blocking) {
        channel.setBlocking(blocking);
      }
    } catch (TclException failure) {
      // A reflected channel may refuse; how the copy ended is what the script must hear.
    }
  }

  /** Copies now, and gives the number of characters. */
  public long run() throws TclException {
    claim(true);
    try {
      while (!isDone() && !stopped) {
        copySome();
      }
      return copied;
    } finally {
      stop();
    }
  }

  /** Copies in the background, and then calls the callback. */
  public void start(Value callback) throws TclException {
    claim(false);
    stopWaiting = events.loop().after(0, () -> proceed(callback));
  }

  private void proceed(Value callback) throws TclException {
    stopWaiting.run();
    Value failure = null;
    try {
      checkOutput();
      if (!isDone() && output.backlog() == 0) {
        copySome();
      }
    } catch (TclException error) {
      events.stop(error.outcome());
      failure = error.outcome().value();
    }
    if (stopped) {
      return;
    }
    Action again = () -> proceed(callback);
    if (failure != null || (isDone() && output.backlog() == 0)) {
      finish(callback, failure);
    } else if (output.backlog() > 0) {
      stopWaiting = output.events().add(Direction.WRITE, again);
    } else if (input.reader().isBlocked() || input.device().isReady(Direction.READ)) {
      stopWaiting = input.events().add(Direction.READ, again);
    } else {
      // A reflected channel may have more to give and yet never post an event.
      stopWaiting = events.loop().after(0, again);
    }
  }

  private void finish(Value callback, @Nullable Value failure) throws TclException {
    stop();
    Value count = Value.of(copied);
    Value arguments = failure == null ? Value.list(count) : Value.list(count, failure);
    events.call(Step.eval(Value.concat(List.of(callback, arguments))), null);
  }

  private boolean isDone() {
    return atEnd || copied >= limit;
  }

  private void checkOutput() throws TclException {
    try {
      output.throwUnreported();
    } catch (IOException failure) {
      throw output.error("error writing", failure);
    }
  }

  private void copySome() throws TclException {
    Value text;
    try {
      text = input.reader().read((int) Math.min(limit - copied, ChannelReader.ALL), true);
      atEnd = input.reader().isEof();
    } catch (IOException | TclException failure) {
      throw error(input, "error reading", failure);
    } finally {
      input.events().update();
    }
    try {
      if (!stopped) {
        output.beforeWrite();
        output.writer().write(text, false);
        output.writer().flush();
        copied += Strings.length(text);
      }
    } catch (IOException | TclException failure) {
      throw error(output, "error writing", failure);
    }
  }

  private TclException error(Channel channel, String action, Exception failure)
      throws TclException {
    if (failure instanceof TclException scripted) {
      if (!events.interp().caught(scripted.outcome())) {
        throw scripted;
      }
      return new TclException(action + " \"" + channel.name() + "\": " + scripted.getMessage());
    }
    return channel.error(action, (IOException) failure);
  }
}

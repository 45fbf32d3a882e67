package org.piniontcl.commands.io.device;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** A device that a script implements: {@code chan create}. It is ready only when it says so. */
public final class ReflectedDevice implements Device {
  private final ScriptHandler handler;

  public ReflectedDevice(ScriptHandler handler, Set<Direction> sides) throws TclException {
    this.handler = handler;
    handler.initialize(
        sides,
        List.of("initialize", "finalize", "watch"),
        "blocking",
        "cget",
        "cgetall",
        "configure",
        "finalize",
        "initialize",
        "read",
        "seek",
        "truncate",
        "watch",
        "write");
    for (Direction side : sides) {
      if (!handler.has(side.verb)) {
        throw handler.fault("lacks a \"" + side.verb + "\" method");
      }
    }
    handler.checkPair("cget", "cgetall");
    handler.checkPair("cgetall", "cget");
  }

  public InterpInternals owner() {
    return handler.interp();
  }

  /** Calls {@code read} or {@code write}, and gives null if that would block. */
  private @Nullable Value transfer(String method, Value argument) throws IOException, TclException {
    try {
      return handler.call(method, argument);
    } catch (TclException error) {
      Value message = error.outcome().value();
      PosixError code;
      if (message.toString().equals("EAGAIN")) {
        code = PosixError.EAGAIN;
      } else if (Numbers.parse(message) instanceof IntValue number && number.value < 0) {
        code = PosixError.ofNumber(-number.value);
      } else {
        throw error;
      }
      if (code == PosixError.EAGAIN) {
        return null;
      }
      throw code.exception();
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    Value result = transfer("read", Value.of(length));
    if (result == null) {
      return 0;
    }
    BytesValue data = ScriptHandler.bytes("read", result);
    if (data.length() > length) {
      throw new TclException("read delivered more than requested");
    }
    System.arraycopy(data.array(), 0, bytes, offset, data.length());
    return data.length() == 0 ? END : data.length();
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
    Value result = transfer("write", ScriptHandler.valueOf(bytes, offset, length));
    if (result == null) {
      return 0;
    }
    int count = result.asInt();
    if (count == 0) {
      throw new TclException("write wrote nothing");
    } else if (count > length) {
      throw new TclException("write wrote more than requested");
    }
    // A negative count gives no reason, and Tcl drops the bytes without a word.
    return count < 0 ? length : count;
  }

  @Override
  public void close() throws TclException {
    if (!handler.interp().isClosed()) {
      handler.call("finalize");
    }
  }

  @Override
  public void setBlocking(boolean blocking) throws TclException {
    if (handler.has("blocking")) {
      handler.call("blocking", Value.of(blocking));
    }
  }

  @Override
  public boolean isReady(Direction side) {
    return false;
  }

  @Override
  public void watch(Set<Direction> sides) {
    handler.callQuietly("watch", Direction.toList(sides));
  }

  @Override
  public boolean canSeek() {
    return handler.has("seek");
  }

  @Override
  public long seek(long offset, Origin origin) throws IOException, TclException {
    if (!canSeek()) {
      throw PosixError.EINVAL.exception();
    }
    Value base = Value.of(origin.name().toLowerCase(Locale.ROOT));
    long position = handler.call("seek", Value.of(offset), base).asLong();
    if (position < 0) {
      throw new TclException("Tried to seek before origin");
    }
    return position;
  }

  @Override
  public void truncate(long length) throws IOException, TclException {
    if (!handler.has("truncate")) {
      throw PosixError.EINVAL.exception();
    }
    handler.call("truncate", Value.of(length));
  }

  @Override
  public List<Value> options() throws TclException {
    List<Value> options = handler.has("cgetall") ? handler.call("cgetall").asList() : List.of();
    if (options.size() % 2 != 0) {
      throw new TclException(
          "Expected list with even number of elements, got "
              + options.size()
              + (options.size() == 1 ? " element" : " elements")
              + " instead");
    }
    return options;
  }

  @Override
  public @Nullable Value option(String name) throws TclException {
    return handler.has("cget") ? handler.call("cget", Value.of(name)) : null;
  }

  @Override
  public boolean setOption(String name, Value value) throws TclException {
    if (handler.has("configure")) {
      handler.call("configure", Value.of(name), value);
    }
    return handler.has("configure");
  }
}

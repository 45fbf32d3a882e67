package org.piniontcl.spi.service;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ByteChannel;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Channel;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * An interpreter's open channels: a {@linkplain InterpInternals#service service}. The methods throw
 * Tcl's errors, such as {@code can not find channel named "x"}.
 */
public interface Channels {
  /** The service of an interpreter that must have it. */
  static Channels of(InterpInternals interp) throws TclException {
    Channels channels = interp.service(Channels.class);
    if (channels == null) {
      throw new TclException("this interpreter has no channels", "TCL", "UNSUPPORTED");
    }
    return channels;
  }

  /** {@link Interp#channel}. */
  Channel lookUp(String name) throws TclException;

  /** {@link Interp#createChannel(ByteChannel)}. */
  Channel open(ByteChannel bytes) throws TclException;

  /** {@link Interp#createChannel(InputStream, OutputStream)}. */
  Channel open(@Nullable InputStream in, @Nullable OutputStream out);

  /** {@code interp share}. */
  void share(String channel, InterpInternals target) throws TclException;

  /** {@code interp transfer}. */
  void transfer(String channel, InterpInternals target) throws TclException;

  /**
   * Flushes the output that must pass through scripts, in this interpreter and all its relatives.
   * The engine calls it before an exit or a close, after which those scripts cannot run.
   */
  void finishScripted();

  /** Makes a channel that reads and writes an open file, and gives its name. */
  String adopt(SeekableByteChannel file);

  /** {@code puts -nonewline}, then {@code flush}. */
  void print(String channel, String text) throws TclException;

  /** Forgets the input that was read ahead, for a host that changes what a channel reads. */
  void discardInput(String channel) throws TclException;

  /** {@code gets}: the next line, or null if there is none. */
  @Nullable Value readLine(String channel) throws TclException;
}

package org.piniontcl.commands.io.device;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.posix.TerminalOptions;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * The bytes beneath a channel: a file, a pipe, a socket, or a {@link Transform} over one of those.
 *
 * <p>An {@link IOException} becomes a POSIX error that names the channel. A {@link TclException}
 * reaches the script as it is.
 */
public interface Device {
  /** What {@link #read} gives at the end of the data. */
  int END = -1;

  /** Reads at least one byte, or gives {@link #END}, or 0 if it may not block and would have to. */
  int read(byte[] bytes, int offset, int length) throws IOException, TclException;

  /** Writes at least one byte, or gives 0 if it may not block and would have to. */
  int write(byte[] bytes, int offset, int length) throws IOException, TclException;

  void close() throws IOException, TclException;

  /**
   * Hears that a transform which is leaving has written last, so that the peer may yet send it
   * something. That input must not cost the output when this closes.
   */
  default void expectUnreadInput() {}

  default boolean canCloseSide() {
    return false;
  }

  /** Closes one side, while the other stays open. */
  default void closeSide(Direction side) throws IOException {}

  default void setBlocking(boolean blocking) throws IOException, TclException {}

  /** Whether a read or a write would not block. It is asked only of a watched side. */
  boolean isReady(Direction side);

  /** Tells the sides for whose readiness the event loop is to wake. */
  default void watch(Set<Direction> sides) {}

  /** Whether it can go to an interpreter of another family, which has another event loop. */
  default boolean canMove() {
    return false;
  }

  /** Leaves its event loop for another, while no side is watched. */
  default void moveTo(InterpInternals user, EventLoop destination) throws IOException {}

  default boolean canSeek() {
    return false;
  }

  /** Gives the new position. */
  default long seek(long offset, Origin origin) throws IOException, TclException {
    throw PosixError.EINVAL.exception();
  }

  default void truncate(long length) throws IOException, TclException {
    throw PosixError.EINVAL.exception();
  }

  /** The terminal or serial port that it leads to, whose options are then its own. */
  default @Nullable TerminalOptions terminal() {
    return null;
  }

  /** The device's own options, as names and values in turn, for a listing of all. */
  default List<Value> options() throws TclException {
    TerminalOptions terminal = terminal();
    return terminal == null ? List.of() : terminal.all();
  }

  /** The value of an option, or null if the device has no such option. */
  default @Nullable Value option(String name) throws TclException {
    TerminalOptions terminal = terminal();
    return terminal == null ? null : terminal.get(name);
  }

  /** Sets an option, or gives false if the device has no such option. */
  default boolean setOption(String name, Value value) throws TclException {
    TerminalOptions terminal = terminal();
    return terminal != null && terminal.set(name, value);
  }

  /** The options that the error for an unknown one lists. */
  default List<String> optionNames(boolean settable) {
    return terminal() == null ? List.of() : TerminalOptions.names(settable);
  }

  /** What {@code -translation auto} writes for a newline. */
  default Translation nativeTranslation() {
    return Translation.PLATFORM;
  }

  /** Lets a child process use one side, even after the channel has closed; null if it cannot. */
  default @Nullable ChildConnection lend(Direction side) throws IOException {
    return null;
  }
}

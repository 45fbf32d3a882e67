package org.piniontcl.commands.io.channel;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.Layer;
import org.piniontcl.commands.io.device.Origin;
import org.piniontcl.commands.io.device.ReflectedDevice;
import org.piniontcl.commands.io.device.ReflectedTransform;
import org.piniontcl.commands.io.device.Transform;
import org.piniontcl.commands.io.device.Translation;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.commands.io.encoding.Profile;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * A Tcl channel: buffered, encoded text over a stack of devices. Interpreters of one family may
 * share it; it closes when the last of them lets go.
 */
public final class Channel {
  private static final int DEFAULT_BUFFER_SIZE = 4096;

  private interface Operation {
    void run() throws IOException, TclException;
  }

  private ChannelFamily family;
  private String name;
  private final Layer base;
  private final ChannelReader reader;
  private final ChannelWriter writer;
  private final ChannelEvents events;
  private final Map<Direction, Copy> copies = new EnumMap<>(Direction.class);

  /** The sides that were open before each transform was pushed. */
  private final Deque<Set<Direction>> sidesBelow = new ArrayDeque<>();

  private Layer top;
  private boolean readable;
  private boolean writable;
  private boolean blocking = true;
  private int bufferSize = DEFAULT_BUFFER_SIZE;
  private int holders;
  private boolean closed;

  /** What is left of a close once the output has gone in the background. */
  private @Nullable Operation afterDraining;

  /** A failure in the background, which the next operation reports. */
  private @Nullable IOException unreported;

  Channel(ChannelFamily family, String name, Device device, Set<Direction> sides) {
    this.family = family;
    this.name = name;
    base = new Layer(device);
    top = base;
    reader = new ChannelReader(this, family.systemEncoding());
    writer = new ChannelWriter(this, family.systemEncoding(), device.nativeTranslation());
    events = new ChannelEvents(this, family.loop());
    setSides(sides);
  }

  public String name() {
    return name;
  }

  /** The device at the bottom of the stack. */
  public Device device() {
    return base.device();
  }

  public boolean isOpenFor(Direction side) {
    return side == Direction.READ ? readable : writable;
  }

  /** This channel, or Tcl's error if that side is not open. */
  public Channel require(Direction side) throws TclException {
    if (!isOpenFor(side)) {
      throw new TclException("channel \"" + name + "\" wasn't opened for " + side.gerund);
    }
    return this;
  }

  public Set<Direction> sides() {
    return Direction.setOf(readable, writable);
  }

  private void setSides(Set<Direction> sides) {
    readable = sides.contains(Direction.READ);
    writable = sides.contains(Direction.WRITE);
  }

  public boolean isBlocking() {
    return blocking;
  }

  void setBlocking(boolean mode) throws TclException {
    try {
      top.device().setBlocking(mode);
      blocking = mode;
    } catch (IOException failure) {
      throw PosixError.error("error setting blocking mode", failure);
    }
  }

  public int bufferSize() {
    return bufferSize;
  }

  void setBufferSize(int size) {
    bufferSize = size;
  }

  public Encoding encoding() {
    return reader.scanner().encoding();
  }

  void setEncoding(Encoding encoding) {
    if (encoding != encoding()) {
      reader.scanner().setEncoding(encoding);
      writer.setEncoding(encoding);
    }
  }

  Profile profile() {
    return reader.scanner().profile();
  }

  /** {@code -translation binary}. */
  public void makeBinary() {
    setEncoding(Encoding.LATIN_1);
    reader.scanner().setTranslation(Translation.LF);
    reader.scanner().setEofChar(TextScanner.NO_EOF_CHAR);
    writer.setTranslation(Translation.LF);
  }

  public ChannelReader reader() {
    return reader;
  }

  public ChannelWriter writer() {
    return writer;
  }

  public ChannelEvents events() {
    return events;
  }

  Layer top() {
    return top;
  }

  /** The background copies that have the channel, by the side that each uses. */
  Map<Direction, Copy> copies() {
    return copies;
  }

  boolean isClosed() {
    return closed;
  }

  public int backlog() {
    return base.backlog();
  }

  public TclException error(String action, IOException failure) {
    return PosixError.error(action + " \"" + name + "\"", failure);
  }

  /** Refuses a side that a copy is using, and reports what went wrong in the background. */
  private void check(Direction side) throws IOException {
    throwUnreported();
    if (copies.containsKey(side)) {
      throw PosixError.EBUSY.exception();
    }
  }

  public @Nullable String readLine() throws TclException {
    try {
      check(Direction.READ);
      return reader.readLine();
    } catch (IOException failure) {
      throw error("error reading", failure);
    } finally {
      events.update();
    }
  }

  public Value read(int count) throws TclException {
    try {
      check(Direction.READ);
      return reader.read(count, false);
    } catch (IOException failure) {
      throw error("error reading", failure);
    } finally {
      events.update();
    }
  }

  /** Reads some bytes as the device gave them. There are none at the end, or if it would block. */
  byte[] readBytes(int limit) throws TclException {
    try {
      check(Direction.READ);
      return reader.readRaw(limit);
    } catch (IOException failure) {
      throw error("error reading", failure);
    } finally {
      events.update();
    }
  }

  void writeBytes(byte[] bytes) throws TclException {
    try {
      check(Direction.WRITE);
      beforeWrite();
      writer.writeRaw(bytes);
    } catch (IOException failure) {
      throw error("error writing", failure);
    }
  }

  /** Reading and writing a file share one position, so output must go before input comes. */
  void beforeFill() throws IOException, TclException {
    family.loop().safePoint();
    if (writer.buffered() > 0 && top.device().canSeek()) {
      writer.flush();
    }
  }

  public void write(Value text, boolean newline) throws TclException {
    try {
      check(Direction.WRITE);
      beforeWrite();
      writer.write(text, newline);
    } catch (IOException failure) {
      throw error("error writing", failure);
    }
  }

  /** Moves a file's position back over what was read ahead. */
  void beforeWrite() throws IOException, TclException {
    if (reader.buffered() > 0 && top.device().canSeek()) {
      top.seek(-reader.discard().length, Origin.CURRENT);
    }
  }

  /** Takes bytes from the writer. */
  void emit(byte[] bytes, int offset, int length) throws IOException, TclException {
    try {
      base.drain();
      top.write(bytes, offset, length);
    } finally {
      events.update();
    }
  }

  public void flush() throws TclException {
    try {
      check(Direction.WRITE);
      writer.flush();
    } catch (IOException failure) {
      throw error("error flushing", failure);
    }
  }

  /** Called when the device can take more of the output that it could not take before. */
  void flushInBackground() {
    try {
      base.drain();
    } catch (IOException failure) {
      unreported = failure;
    } catch (TclException failure) {
      unreported = new IOException(failure.getMessage());
    }
    if (base.backlog() == 0) {
      finishClosing();
    }
    events.update();
  }

  /** Reports the failure of a background flush, once. */
  void throwUnreported() throws IOException {
    IOException failure = unreported;
    unreported = null;
    if (failure != null) {
      throw failure;
    }
  }

  public void seek(long offset, Origin origin) throws TclException {
    try {
      check(Direction.READ);
      check(Direction.WRITE);
      flushWholly();
      top.seek(origin == Origin.CURRENT ? offset - reader.buffered() : offset, origin);
      reader.discard();
      events.update();
    } catch (IOException failure) {
      throw error("error during seek on", failure);
    }
  }

  /** The position, or -1 if the device has none. */
  public long tell() throws TclException {
    try {
      return top.device().canSeek() ? top.tell() - reader.buffered() + writer.buffered() : -1;
    } catch (IOException failure) {
      return -1;
    }
  }

  public void truncate(long length) throws TclException {
    try {
      if (!writable) {
        throw PosixError.EINVAL.exception();
      }
      beforeWrite();
      flushWholly();
      top.device().truncate(length);
    } catch (IOException failure) {
      throw error("error during truncate on", failure);
    }
  }

  /** Flushes before something that must come after all output, even in non-blocking mode. */
  private void flushWholly() throws IOException, TclException {
    if (writer.buffered() > 0) {
      writer.flush();
    }
    if (base.backlog() > 0 && !blocking) {
      base.device().setBlocking(true);
      try {
        base.drain();
      } finally {
        base.device().setBlocking(false);
      }
    }
  }

  /** Flushes, and lets a child process use one side of the device beneath any transforms. */
  public ChildConnection lend(Direction side) throws TclException {
    require(side);
    try {
      flushWholly();
      beforeWrite();
      ChildConnection conduit = base.device().lend(side);
      if (conduit == null) {
        throw new TclException("channel \"" + name + "\" does not support OS handles");
      }
      return conduit;
    } catch (IOException failure) {
      throw error("error flushing", failure);
    }
  }

  /** Stacks a transform on the channel. Input that was read ahead will pass through it. */
  public void push(Transform transform) throws TclException {
    push(transform, sides());
  }

  /** Stacks a transform that leaves only these sides open. */
  public void push(Transform transform, Set<Direction> sides) throws TclException {
    flushForStacking();
    byte[] ahead = reader.discard();
    top.unread(ahead, 0, ahead.length);
    transform.stackOn(top);
    top = new Layer(transform);
    sidesBelow.push(sides());
    setSides(sides);
    if (!blocking) {
      setBlocking(false);
    }
    events.update();
  }

  public boolean isStacked() {
    return top != base;
  }

  /** Removes the top transform, along with the input that came through it. */
  public void pop() throws TclException {
    flushForStacking();
    reader.discard();
    boolean scripted = top.device() instanceof ReflectedTransform;
    try {
      closeTransform();
    } catch (IOException failure) {
      throw closeError(failure);
    } catch (TclException failure) {
      // What a handler says as it leaves fails a close, but not a pop.
      if (!scripted) {
        throw failure;
      }
    } finally {
      events.update();
    }
  }

  /** Flushes through any scripts, and takes off transforms, while those scripts can still run. */
  void finishScripted() throws TclException {
    if (writable && !closed && (isStacked() || base.device() instanceof ReflectedDevice)) {
      flushForStacking();
      while (isStacked()) {
        pop();
      }
    }
  }

  private void flushForStacking() throws TclException {
    try {
      if (writer.buffered() > 0) {
        writer.flush();
      }
    } catch (IOException failure) {
      throw error("could not flush channel", failure);
    }
  }

  private void closeTransform() throws IOException, TclException {
    if (top.device() instanceof Transform transform) {
      top = transform.below();
      setSides(sidesBelow.pop());
      transform.close();
    }
  }

  /** Closes one side of a channel that has both open. */
  public void closeSide(Direction side) throws TclException {
    if (isStacked()) {
      throw new TclException("half-close not applicable to stack of transformations");
    } else if (!base.device().canCloseSide()) {
      throw new TclException("half-close of channel \"" + name + "\" is not supported");
    }
    setSides(Direction.setOf(side != Direction.READ, side != Direction.WRITE));
    Optional.ofNullable(copies.get(side)).ifPresent(Copy::stop);
    events.removeAll(side);
    Operation closeDevice = () -> base.device().closeSide(side);
    if (side == Direction.READ) {
      reader.discard();
      runAll(List.of(closeDevice));
    } else {
      runAll(List.of(this::flushLast, () -> whenDrained(closeDevice)));
    }
  }

  /** Goes to another family, where no interpreter holds it yet. */
  void moveTo(ChannelFamily destination, String newName, InterpInternals user) throws TclException {
    events.moveTo(destination.loop());
    try {
      base.device().moveTo(user, destination.loop());
    } catch (IOException failure) {
      throw error("error moving", failure);
    }
    family.loop().spareWorkers();
    family.disown(this);
    family = destination;
    name = newName;
    holders = 0;
    destination.remember(newName, this);
  }

  void retain() {
    holders++;
  }

  int holders() {
    return holders;
  }

  /** Lets go of the channel. The last to do so closes it, and hears of the first failure. */
  void release() throws TclException {
    if (--holders > 0) {
      return;
    }
    closed = true;
    List.copyOf(copies.values()).forEach(Copy::stop);
    events.removeAll();
    List<Operation> steps = new ArrayList<>();
    steps.add(this::flushLast);
    steps.addAll(Collections.nCopies(sidesBelow.size(), this::closeTransform));
    steps.add(() -> whenDrained(this::closeDevice));
    steps.add(this::throwUnreported);
    runAll(steps);
  }

  private void flushLast() throws IOException, TclException {
    writer.finishEncoding();
    writer.flush();
  }

  private void closeDevice() throws IOException, TclException {
    family.forget(this);
    base.device().close();
  }

  private void whenDrained(Operation operation) throws IOException, TclException {
    if (base.backlog() == 0) {
      operation.run();
    } else {
      afterDraining = operation;
      events.update();
    }
  }

  /** Finishes a close that was waiting for the device, and drops any output that is left. */
  void finishClosing() {
    Operation rest = afterDraining;
    afterDraining = null;
    try {
      if (rest != null) {
        base.dropBacklog();
        events.update();
        rest.run();
      }
    } catch (IOException | TclException failure) {
      // The command that asked for the close has long returned.
    }
  }

  /** Runs every step, whichever fail, and throws the first failure. */
  private static void runAll(List<Operation> steps) throws TclException {
    TclException first = null;
    for (Operation step : steps) {
      try {
        step.run();
      } catch (IOException failure) {
        first = first == null ? closeError(failure) : first;
      } catch (TclException failure) {
        first = first == null ? failure : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private static TclException closeError(IOException failure) {
    return PosixError.of(failure).withMessage(PosixError.describe(failure));
  }
}

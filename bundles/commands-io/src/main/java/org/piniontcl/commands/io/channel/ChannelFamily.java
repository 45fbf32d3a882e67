package org.piniontcl.commands.io.channel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.HostInput;
import org.piniontcl.commands.io.device.HostOutput;
import org.piniontcl.commands.io.device.ReflectedDevice;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.commands.io.encoding.Encodings;
import org.piniontcl.commands.io.encoding.Profile;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * What an interpreter and all its children have in common of channels: their names, and which are
 * the standard ones.
 */
public final class ChannelFamily {
  static final List<String> STANDARD_NAMES = List.of("stdin", "stdout", "stderr");

  private final InterpInternals root;
  private final EventLoop loop;

  /** Those whose devices are open, by the names they were made with. */
  private final Map<String, Channel> open = new LinkedHashMap<>();

  private final Map<Channel, String> originalNames = new HashMap<>();

  private final Map<String, Channel> standard = new HashMap<>();
  private @Nullable ChannelNames names;
  private boolean standardOpened;

  public ChannelFamily(InterpInternals root, EventLoop loop) {
    this.root = root;
    this.loop = loop;
  }

  public EventLoop loop() {
    return loop;
  }

  Encoding systemEncoding() {
    return Encodings.of(root).system();
  }

  /** Not fetched at the start, when the host does not know its siblings yet. */
  ChannelNames names() {
    if (names == null) {
      names = root.host().shared(ChannelNames.class, new ChannelNames());
    }
    return names;
  }

  /** A name that is not in use. */
  public String newName(String kind) {
    return names().take(kind);
  }

  /** Makes a channel. If a standard channel has been closed, the new one takes its place. */
  Channel create(String name, Device device, Set<Direction> sides) {
    openStandardChannels();
    for (String vacant : STANDARD_NAMES) {
      if (!standard.containsKey(vacant)) {
        return remember(name, createStandard(vacant, device, sides));
      }
    }
    return remember(name, new Channel(this, name, device, sides));
  }

  Channel remember(String name, Channel channel) {
    open.put(name, channel);
    originalNames.put(channel, name);
    return channel;
  }

  private Channel createStandard(String name, Device device, Set<Direction> sides) {
    Channel channel = new Channel(this, name, device, sides);
    standard.put(name, channel);
    channel.retain();
    return channel;
  }

  /** The standard channels that no script has closed, by name. */
  Map<String, Channel> standardChannels() {
    openStandardChannels();
    return standard;
  }

  private void openStandardChannels() {
    if (standardOpened) {
      return;
    }
    standardOpened = true;
    InterpOptions options = root.host().options();
    openHostChannel("stdin", new HostInput(loop, options.stdin()), Direction.READ);
    openHostChannel("stdout", new HostOutput(loop, options.stdout()), Direction.WRITE);
    Channel errors =
        openHostChannel("stderr", new HostOutput(loop, options.stderr()), Direction.WRITE);
    errors.writer().setBuffering(ChannelWriter.Buffering.NONE);
    // An error message must get out, whatever characters it has.
    errors.reader().scanner().setProfile(Profile.REPLACE);
  }

  private Channel openHostChannel(String name, Device device, Direction side) {
    Channel channel = remember(name, createStandard(name, device, Set.of(side)));
    channel.writer().setBuffering(ChannelWriter.Buffering.LINE);
    return channel;
  }

  /** Gives up a standard channel if the interpreter that is closing it is the last to have it. */
  void abandon(Channel channel) throws TclException {
    if (channel.holders() == 2 && standard.remove(channel.name(), channel)) {
      channel.release();
    }
  }

  void forget(Channel channel) {
    String name = originalNames.remove(channel);
    if (name != null) {
      open.remove(name);
      if (names != null) {
        names.release(name);
      }
    }
  }

  /** Forgets a channel that stays open, and so keeps its name in use. */
  void disown(Channel channel) {
    open.remove(originalNames.remove(channel));
  }

  /** A family with no channels and a loop of its own, for a channel between two interpreters. */
  ChannelFamily interim() {
    ChannelFamily interim = new ChannelFamily(root, new EventLoop());
    interim.names = names();
    return interim;
  }

  /** The channel that a reflected channel's handler knows by this name. */
  public @Nullable Channel findByOriginalName(String name) {
    return open.get(name);
  }

  private List<Channel> openChannels() {
    return List.copyOf(open.values());
  }

  /** Gets out what the channels and transforms that scripts implement are holding back. */
  void finishScripted() {
    for (Channel channel : openChannels()) {
      try {
        channel.finishScripted();
      } catch (TclException failure) {
        // There is no one left to tell.
      }
    }
  }

  /** Closes the standard channels, and gives output that waits in the background a last chance. */
  public void close() {
    loop.setCaller(null);
    for (String name : STANDARD_NAMES) {
      Channel channel = standard.remove(name);
      try {
        if (channel != null) {
          channel.release();
        }
      } catch (TclException failure) {
        // There is no one left to tell.
      }
    }
    String flag = root.host().environment().getOrDefault("TCL_FLUSH_NONBLOCKING_ON_EXIT", "0");
    finishClosing(flag.equals("0") ? HostOutput.PATIENCE_MILLIS : Long.MAX_VALUE);
  }

  /** Ends the closes that wait for output to go, once it has gone or has stalled for this long. */
  void finishClosing(long patienceMillis) {
    for (Channel channel : openChannels()) {
      drain(channel, patienceMillis);
      channel.finishClosing();
    }
  }

  private static void drain(Channel channel, long patienceMillis) {
    long lastProgress = System.nanoTime();
    while (channel.backlog() > 0
        && !(channel.device() instanceof ReflectedDevice)
        && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastProgress) < patienceMillis) {
      int before = channel.backlog();
      channel.flushInBackground();
      if (channel.backlog() < before) {
        lastProgress = System.nanoTime();
      } else {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
      }
    }
  }
}

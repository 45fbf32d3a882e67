package org.piniontcl.commands.io.channel;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.FileDevice;
import org.piniontcl.commands.io.device.HostInput;
import org.piniontcl.commands.io.event.InterpEvents;
import org.piniontcl.commands.io.event.VwaitCommand;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Channels;
import org.piniontcl.spi.text.HashOrder;

/** The channels that one interpreter can name. */
public final class ChannelTable implements Channels {
  private final InterpInternals interp;
  private final ChannelFamily family;
  private final InterpEvents events;
  private final Map<String, Channel> channels = new LinkedHashMap<>();
  private boolean standardAdded;

  public ChannelTable(ChannelFamily family, InterpEvents events) {
    this.interp = events.interp();
    this.family = family;
    this.events = events;
  }

  /** The table of an interpreter that has the channel commands. */
  public static ChannelTable of(InterpInternals interp) {
    return (ChannelTable) Objects.requireNonNull(interp.service(Channels.class), "channels");
  }

  /** The {@code vwait} command, which can wait for channels too. */
  public VwaitCommand vwait() {
    return new VwaitCommand(family.loop(), this::watch);
  }

  public InterpEvents events() {
    return events;
  }

  public ChannelFamily family() {
    return family;
  }

  private Map<String, Channel> channels() {
    if (!standardAdded) {
      standardAdded = true;
      // The parent goes first, so that a child's close cannot take a standard channel from it.
      InterpInternals parent = interp.parent();
      if (parent != null && parent.service(Channels.class) instanceof ChannelTable table) {
        table.channels();
      }
      for (String name : interp.isSafe() ? List.<String>of() : ChannelFamily.STANDARD_NAMES) {
        Optional.ofNullable(family.standardChannels().get(name)).ifPresent(this::add);
      }
    }
    return channels;
  }

  /** The channel of this name, ready for this interpreter to use. */
  public Channel find(String name) throws TclException {
    Channel channel = channels().get(name);
    if (channel == null) {
      throw notFound(name);
    }
    family.loop().setCaller(interp);
    return channel;
  }

  static TclException notFound(String name) {
    return new TclException(
        "can not find channel named \"" + name + "\"", "TCL", "LOOKUP", "CHANNEL", name);
  }

  /** The standard channel that child processes inherit, unless a script has closed it. */
  public @Nullable Channel standard(int descriptor) {
    return family.standardChannels().get(ChannelFamily.STANDARD_NAMES.get(descriptor));
  }

  public List<String> names() {
    return HashOrder.of(channels().keySet());
  }

  /** Makes a channel here, with a name that starts with {@code kind}. */
  public Channel create(String kind, Device device, Set<Direction> sides) {
    return createNamed(family.newName(kind), device, sides);
  }

  public Channel createNamed(String name, Device device, Set<Direction> sides) {
    channels();
    Channel channel = family.create(name, device, sides);
    add(channel);
    return channel;
  }

  void add(Channel channel) {
    if (channels().putIfAbsent(channel.name(), channel) == null) {
      channel.retain();
    }
  }

  /** Takes the channel from this interpreter, and closes it unless another has it too. */
  public void close(Channel channel) throws TclException {
    if (channels.remove(channel.name(), channel)) {
      family.abandon(channel);
      release(channel);
    }
  }

  /** Takes the channel from this interpreter, and leaves it open. */
  void remove(Channel channel) {
    channels.remove(channel.name());
  }

  private void release(Channel channel) throws TclException {
    channel.events().removeAll(events);
    channel.release();
  }

  /** Lets go of every channel, as the interpreter is closing. */
  public void closeAll() {
    family.loop().setCaller(null);
    standardAdded = true;
    List<Channel> held = List.copyOf(channels.values());
    channels.clear();
    for (Channel channel : held) {
      try {
        release(channel);
      } catch (TclException failure) {
        // There is no one left to tell.
      }
    }
  }

  private Runnable watch(String name, boolean readable, Runnable action) throws TclException {
    Channel channel = find(name);
    Direction side = readable ? Direction.READ : Direction.WRITE;
    if (!channel.isOpenFor(side)) {
      throw new TclException("channel \"" + name + "\" wasn't open for " + side.gerund);
    }
    return channel.events().add(side, action::run);
  }

  @Override
  public org.piniontcl.api.Channel lookUp(String name) throws TclException {
    return new ChannelAccess(this, find(name));
  }

  @Override
  public org.piniontcl.api.Channel open(ByteChannel bytes) throws TclException {
    return ChannelAccess.open(this, bytes);
  }

  @Override
  public org.piniontcl.api.Channel open(@Nullable InputStream in, @Nullable OutputStream out) {
    return ChannelAccess.open(this, in, out);
  }

  @Override
  public void share(String channel, InterpInternals target) throws TclException {
    of(target).add(find(channel));
  }

  @Override
  public void transfer(String channel, InterpInternals target) throws TclException {
    share(channel, target);
    close(find(channel));
  }

  @Override
  public void finishScripted() {
    family.loop().setCaller(interp);
    family.finishScripted();
  }

  @Override
  public String adopt(SeekableByteChannel file) {
    return create("file", new FileDevice(file, null, false), Direction.BOTH).name();
  }

  @Override
  public void print(String name, String text) throws TclException {
    Channel channel = find(name).require(Direction.WRITE);
    channel.write(Value.of(text), false);
    channel.flush();
  }

  @Override
  public void discardInput(String name) throws TclException {
    Channel channel = find(name);
    channel.reader().discard();
    if (channel.device() instanceof HostInput host) {
      host.discard();
    }
  }

  @Override
  public @Nullable Value readLine(String name) throws TclException {
    String line = find(name).require(Direction.READ).readLine();
    return line == null ? null : Value.of(line);
  }
}

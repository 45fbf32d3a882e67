package org.piniontcl.commands.io.channel;

import java.util.concurrent.atomic.AtomicBoolean;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.HostOutput;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Channels;

/** A channel on its way from one interpreter to another, which may be on another thread. */
final class DetachedChannel implements org.piniontcl.api.Channel.Detached {
  private final Channel channel;
  private final ChannelFamily interim;
  private final AtomicBoolean taken = new AtomicBoolean();

  /** Takes the channel out of the table. */
  DetachedChannel(ChannelTable table, Channel channel) throws TclException {
    if (channel.holders() > 1) {
      throw new TclException("channel is shared");
    } else if (!channel.copies().isEmpty()) {
      throw new TclException("channel \"" + channel.name() + "\" is busy");
    } else if (!channel.top().device().canMove()) {
      throw new TclException("channel \"" + channel.name() + "\" cannot leave its interpreter");
    }
    this.channel = channel;
    this.interim = table.family().interim();
    channel.moveTo(interim, channel.name(), table.events().interp());
    table.remove(channel);
  }

  @Override
  public org.piniontcl.api.Channel attachTo(Interp interp) throws TclException {
    InterpInternals user = InterpInternals.of(interp);
    return user.turns().exclusively(() -> attachTo((ChannelTable) Channels.of(user)));
  }

  private ChannelAccess attachTo(ChannelTable table) throws TclException {
    String name = channel.name();
    if (taken.getAndSet(true)) {
      throw new TclException("channel \"" + name + "\" is not detached");
    }
    ChannelNames names = table.family().names();
    if (names != interim.names()) {
      interim.names().release(name);
      name = names.adopt(name);
    }
    channel.moveTo(table.family(), name, table.events().interp());
    interim.loop().close();
    table.add(channel);
    channel.events().update();
    return new ChannelAccess(table, channel);
  }

  @Override
  public void close() {
    if (taken.getAndSet(true)) {
      return;
    }
    try {
      channel.release();
    } catch (TclException failure) {
      // No script has the channel, so there is no one to tell.
    } finally {
      interim.finishClosing(HostOutput.PATIENCE_MILLIS);
      interim.loop().close();
    }
  }
}

package org.piniontcl.thread.command;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.piniontcl.api.Channel;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.thread.model.TclThread;
import org.piniontcl.thread.model.ThreadFamily;

/** The commands that move channels between threads. */
public final class TransferCommands {
  private final TclThread self;
  private final Map<String, Channel.Detached> parked;

  /** The channels that {@code thread::detach} has set aside, by name. */
  private static final class Parked implements ThreadFamily.Resource {
    private final Map<String, Channel.Detached> channels = new ConcurrentHashMap<>();

    @Override
    public void release() {
      channels.values().forEach(Channel.Detached::close);
    }
  }

  public TransferCommands(TclThread self) {
    this.self = self;
    this.parked = self.family().part(Parked.class, Parked::new).channels;
  }

  @TclCommand(value = "thread::transfer", help = "Moves a channel to another thread.")
  void transfer(Interp interp, String id, String channel) throws TclException {
    TclThread target = self.family().existing(id);
    Channel leaving = interp.channel(channel);
    if (target == self) {
      return;
    }
    Channel.Detached detached = leaving.detach();
    AtomicBoolean claimed = new AtomicBoolean();
    Step adoption =
        Value.empty()
            .then(
                (receiver, nothing) ->
                    claimed.getAndSet(true)
                        ? nothing
                        : Value.of(detached.attachTo(receiver).name()));
    try {
      Outcome outcome = self.ask(interp, target, adoption, false);
      if (!outcome.isOk()) {
        throw new TclException("transfer failed: " + outcome.value());
      }
    } finally {
      if (!claimed.getAndSet(true)) {
        detached.attachTo(interp);
      }
    }
  }

  @TclCommand(value = "thread::detach", help = "Sets a channel aside for any thread to attach.")
  void detach(Interp interp, String channel) throws TclException {
    parked.put(channel, interp.channel(channel).detach());
  }

  @TclCommand(value = "thread::attach", help = "Takes a channel that was set aside.")
  void attach(Interp interp, String channel) throws TclException {
    Channel.Detached detached = parked.remove(channel);
    if (detached != null) {
      detached.attachTo(interp);
      return;
    }
    try {
      interp.channel(channel);
    } catch (TclException absent) {
      throw new TclException("channel not detached");
    }
  }
}

package org.piniontcl.commands.io.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.event.Action;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.event.EventSource;
import org.piniontcl.commands.io.event.InterpEvents;

/** The handlers of a channel's events, and the channel's place in the event loop. */
public final class ChannelEvents implements EventSource {
  private static final class Handler {
    private final Direction side;
    private final Action action;

    /** For a handler that {@code chan event} made. */
    private @Nullable InterpEvents owner;

    private Value script = Value.empty();

    Handler(Direction side, Action action) {
      this.side = side;
      this.action = action;
    }
  }

  private final Channel channel;
  private EventLoop loop;

  /** Newest first, the order in which they run. */
  private final List<Handler> handlers = new ArrayList<>();

  private boolean wantsRead;
  private boolean wantsWrite;
  private Set<Direction> watched = Direction.NEITHER;

  ChannelEvents(Channel channel, EventLoop loop) {
    this.channel = channel;
    this.loop = loop;
  }

  /** Has the action run whenever that side is ready, and gives what ends that. */
  Runnable add(Direction side, Action action) {
    Handler handler = new Handler(side, action);
    add(handler);
    return () -> remove(handler);
  }

  private void add(Handler handler) {
    handlers.add(0, handler);
    update();
  }

  private void remove(Handler handler) {
    handlers.remove(handler);
    update();
  }

  public Value script(InterpEvents owner, Direction side) {
    Handler handler = find(owner, side);
    return handler == null ? Value.empty() : handler.script;
  }

  /** Sets an interpreter's script for one side. An empty one removes it. */
  public void setScript(InterpEvents owner, Direction side, Value script) {
    Handler handler = find(owner, side);
    if (Strings.isEmpty(script)) {
      if (handler != null) {
        remove(handler);
      }
    } else if (handler != null) {
      handler.script = script;
    } else {
      Handler added = new Handler(side, () -> runScript(owner, side));
      added.owner = owner;
      added.script = script;
      add(added);
    }
  }

  private void runScript(InterpEvents owner, Direction side) throws TclException {
    if (!owner.call(Step.eval(script(owner, side)), null)) {
      // Otherwise a faulty handler would fail for ever.
      setScript(owner, side, Value.empty());
    }
  }

  private @Nullable Handler find(InterpEvents owner, Direction side) {
    for (Handler handler : handlers) {
      if (handler.owner == owner && handler.side == side) {
        return handler;
      }
    }
    return null;
  }

  void removeAll() {
    removeIf(handler -> true);
  }

  void removeAll(InterpEvents owner) {
    removeIf(handler -> handler.owner == owner);
  }

  void removeAll(Direction side) {
    removeIf(handler -> handler.side == side);
  }

  private void removeIf(Predicate<Handler> condition) {
    handlers.stream().filter(condition).toList().forEach(this::remove);
  }

  /** Drops the handlers and leaves the event loop. The next {@link #update} joins the other one. */
  void moveTo(EventLoop destination) {
    handlers.clear();
    loop.remove(this);
    wantsRead = false;
    wantsWrite = false;
    watched = Direction.NEITHER;
    channel.device().watch(watched);
    loop = destination;
  }

  public boolean wants(Direction side) {
    return side == Direction.READ ? wantsRead : wantsWrite;
  }

  /** Tells the loop and the device what to look out for, after anything that may change that. */
  void update() {
    boolean wasActive = wantsRead || wantsWrite;
    wantsRead = false;
    wantsWrite = channel.backlog() > 0;
    if (!wasActive && !wantsWrite && handlers.isEmpty()) {
      return;
    }
    for (Handler handler : handlers) {
      wantsRead |= handler.side == Direction.READ;
      wantsWrite |= handler.side == Direction.WRITE;
    }
    if (wantsRead || wantsWrite) {
      loop.add(this);
    } else {
      loop.remove(this);
    }
    Set<Direction> sides = Direction.setOf(wantsRead && !holdsInput(), wantsWrite);
    if (!sides.equals(watched)) {
      watched = sides;
      channel.device().watch(sides);
    }
  }

  private boolean holdsInput() {
    return channel.reader().isReady() || channel.top().holdsInput();
  }

  private boolean isReadable() {
    return wantsRead && (holdsInput() || channel.device().isReady(Direction.READ));
  }

  private boolean isWritable() {
    return wantsWrite && channel.device().isReady(Direction.WRITE);
  }

  @Override
  public boolean isReady() {
    return isReadable() || isWritable();
  }

  @Override
  public void dispatch() throws TclException {
    signal(isReadable(), isWritable());
  }

  /** Runs the handlers of the sides that are ready. */
  public void signal(boolean readable, boolean writable) throws TclException {
    if (writable && channel.backlog() > 0) {
      channel.flushInBackground();
    }
    for (Handler handler : handlers.toArray(new Handler[0])) {
      boolean ready =
          handler.side == Direction.READ ? readable : writable && channel.backlog() == 0;
      if (ready && handlers.contains(handler)) {
        handler.action.run();
      }
    }
  }
}

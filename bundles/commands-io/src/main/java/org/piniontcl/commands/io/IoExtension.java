package org.piniontcl.commands.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.chan.ChannelCommands;
import org.piniontcl.commands.io.chan.DataCommands;
import org.piniontcl.commands.io.chan.ReflectionCommands;
import org.piniontcl.commands.io.chan.WholeFileCommands;
import org.piniontcl.commands.io.channel.ChannelFamily;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.event.InterpEvents;
import org.piniontcl.commands.io.process.Children;
import org.piniontcl.commands.io.process.Environment;
import org.piniontcl.commands.io.process.ProcessCommands;
import org.piniontcl.commands.io.socket.SocketCommand;
import org.piniontcl.spi.binding.AnnotatedCommand;
import org.piniontcl.spi.binding.AnnotatedCommands;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Exports;
import org.piniontcl.spi.service.AutoloadedCommands;
import org.piniontcl.spi.service.Channels;
import org.piniontcl.spi.service.Events;

/** Channels, the event loop, processes and sockets. */
public final class IoExtension implements StandardExtension {
  /** The subcommands of {@code chan} that are also commands, with their older names. */
  private static final Map<String, String> CLASSIC_NAMES =
      Map.ofEntries(
          Map.entry("blocked", "fblocked"),
          Map.entry("close", "close"),
          Map.entry("copy", "fcopy"),
          Map.entry("eof", "eof"),
          Map.entry("event", "fileevent"),
          Map.entry("flush", "flush"),
          Map.entry("gets", "gets"),
          Map.entry("puts", "puts"),
          Map.entry("read", "read"),
          Map.entry("seek", "seek"),
          Map.entry("tell", "tell"));

  @Override
  public void install(Installer installer) throws TclException {
    InterpInternals internals = InterpInternals.of(installer.interp());
    Shared shared = Shared.join(internals);
    InterpEvents events = new InterpEvents(internals, shared.loop);
    ChannelTable table = new ChannelTable(shared.channels, events);
    internals.provide(Events.class, events);
    internals.provide(Channels.class, table);
    installer.onRemove(
        () -> {
          table.closeAll();
          events.close();
          internals.provide(Channels.class, null);
          internals.provide(Events.class, null);
          shared.leave();
        });
    if (!internals.isSafe()) {
      installer.onRemove(shared.environment.attach(internals));
    }
    events.commands().forEach(installer::commands);
    channelCommands(table).forEach(commands -> installWithClassicNames(installer, commands));
    if (!internals.isSafe()) {
      for (AnnotatedCommand command : AnnotatedCommands.of(new WholeFileCommands(table))) {
        AutoloadedCommands.of(internals).offer(installer, "::" + command.path().get(0), command);
      }
    }
    installer.commands(new ProcessCommands(shared.children));
    installer.commands(shared.children);
    Exports.add(internals.globalNamespace().findOrCreate("::tcl"), "process");
    installer.commands(new SocketCommand());
  }

  private static List<Object> channelCommands(ChannelTable table) {
    List<Object> commands = new ArrayList<>();
    commands.add(new DataCommands(table));
    commands.add(new ChannelCommands(table));
    commands.add(new ReflectionCommands(table));
    commands.add(table.vwait());
    return commands;
  }

  private static void installWithClassicNames(Installer installer, Object commands) {
    installer.commands(commands);
    for (AnnotatedCommand command : AnnotatedCommands.of(commands)) {
      String classic = CLASSIC_NAMES.get(command.path().get(command.path().size() - 1));
      if (classic != null) {
        installer.command(classic, command);
      }
    }
  }

  /** What an interpreter has in common with all its relatives. The top one keeps it. */
  private static final class Shared {
    private final InterpInternals top;
    private final EventLoop loop = new EventLoop();
    private final Children children = new Children();
    private final ChannelFamily channels;
    private final Environment environment;
    private int members;

    private Shared(InterpInternals top) {
      this.top = top;
      channels = new ChannelFamily(top, loop);
      environment = new Environment(top.host());
    }

    static Shared join(InterpInternals internals) {
      InterpInternals top = internals;
      for (InterpInternals parent = internals.parent(); parent != null; parent = parent.parent()) {
        top = parent;
      }
      Shared shared = top.service(Shared.class);
      if (shared == null) {
        shared = new Shared(top);
        top.provide(Shared.class, shared);
      }
      shared.members++;
      return shared;
    }

    void leave() {
      if (--members == 0) {
        channels.close();
        loop.close();
        top.provide(Shared.class, null);
      }
    }
  }
}

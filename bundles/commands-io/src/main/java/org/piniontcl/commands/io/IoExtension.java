package org.piniontcl.commands.io;

import java.util.Map;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.Channels;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Events;
import org.piniontcl.api.internal.StandardExtension;
import org.piniontcl.api.internal.command.AnnotatedCommand;
import org.piniontcl.api.internal.command.AnnotatedCommands;
import org.piniontcl.api.internal.command.Exports;
import org.piniontcl.commands.io.channel.ChannelFamily;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.event.InterpEvents;
import org.piniontcl.commands.io.process.Children;
import org.piniontcl.commands.io.process.Environment;
import org.piniontcl.commands.io.process.ProcessCommands;
import org.piniontcl.commands.io.socket.SocketCommand;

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
    Core core = Core.of(installer.interp());
    Shared shared = Shared.join(core);
    InterpEvents events = new InterpEvents(core, shared.loop);
    ChannelTable table = new ChannelTable(shared.channels, events);
    core.provide(Events.class, events);
    core.provide(Channels.class, table);
    installer.onRemove(
        () -> {
          table.closeAll();
          events.close();
          core.provide(Channels.class, null);
          core.provide(Events.class, null);
          shared.leave();
        });
    if (!core.isSafe()) {
      installer.onRemove(shared.environment.attach(core));
    }
    events.commands().forEach(installer::commands);
    table.commands().forEach(commands -> installWithClassicNames(installer, commands));
    installer.commands(new ProcessCommands(shared.children));
    installer.commands(shared.children);
    Exports.add(core.globalNamespace().findOrCreate("::tcl"), "process");
    installer.commands(new SocketCommand());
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
    private final Core top;
    private final EventLoop loop = new EventLoop();
    private final Children children = new Children();
    private final ChannelFamily channels;
    private final Environment environment;
    private int members;

    private Shared(Core top) {
      this.top = top;
      channels = new ChannelFamily(top, loop);
      environment = new Environment(top.host());
    }

    static Shared join(Core core) {
      Core top = core;
      for (Core parent = core.parent(); parent != null; parent = parent.parent()) {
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

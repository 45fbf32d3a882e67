package org.piniontcl.commands.io.channel;

import java.util.Set;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Core;

/** The commands for channels and transforms that scripts implement. */
final class ReflectionCommands {
  private final ChannelTable table;

  ReflectionCommands(ChannelTable table) {
    this.table = table;
  }

  @TclCommand("chan create")
  String create(Value mode, Value cmdprefix) throws TclException {
    Set<Direction> sides = Direction.parseAll(mode, "mode");
    String name = table.family().newName("rc");
    Device device = new ReflectedDevice(new ScriptHandler(table.events(), cmdprefix, name), sides);
    return table.createNamed(name, device, sides).name();
  }

  @TclCommand("chan postevent")
  void postEvent(Core core, String channel, Value eventspec) throws TclException {
    Channel found = table.family().findByOriginalName(channel);
    if (found == null
        || !(found.device() instanceof ReflectedDevice device)
        || device.owner() != core) {
      throw new TclException(
          "can not find reflected channel named \"" + channel + "\"",
          "TCL",
          "LOOKUP",
          "CHANNEL",
          channel);
    }
    Set<Direction> sides = Direction.parseAll(eventspec, "event");
    if (sides.isEmpty()) {
      throw new TclException("bad event list: is empty");
    } else if (!sides.stream().allMatch(found.events()::wants)) {
      throw new TclException(
          "tried to post events channel \"" + channel + "\" is not interested in");
    }
    found.events().signal(sides.contains(Direction.READ), sides.contains(Direction.WRITE));
  }

  @TclCommand("chan push")
  String push(String channel, Value cmdprefix) throws TclException {
    Channel found = table.find(channel);
    ScriptHandler handler =
        new ScriptHandler(table.events(), cmdprefix, table.family().newName("rt"));
    ReflectedTransform transform = new ReflectedTransform(handler, found.sides());
    table.find(channel).push(transform, transform.sides());
    return found.name();
  }

  @TclCommand("chan pop")
  void pop(String channel) throws TclException {
    Channel found = table.find(channel);
    if (found.isStacked()) {
      found.pop();
    }
  }
}

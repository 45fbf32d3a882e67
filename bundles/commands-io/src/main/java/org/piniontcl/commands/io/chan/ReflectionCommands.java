package org.piniontcl.commands.io.chan;

import java.util.Set;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.channel.Channel;
import org.piniontcl.commands.io.channel.ChannelTable;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.ReflectedDevice;
import org.piniontcl.commands.io.device.ReflectedTransform;
import org.piniontcl.commands.io.device.ScriptHandler;
import org.piniontcl.spi.interp.InterpInternals;

/** The commands for channels and transforms that scripts implement. */
public final class ReflectionCommands {
  private final ChannelTable table;

  public ReflectionCommands(ChannelTable table) {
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
  void postEvent(InterpInternals interp, String channel, Value eventspec) throws TclException {
    Channel found = table.family().findByOriginalName(channel);
    if (found == null
        || !(found.device() instanceof ReflectedDevice device)
        || device.owner() != interp) {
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

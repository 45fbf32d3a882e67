package org.piniontcl.commands.io.channel;

import java.io.IOException;
import java.nio.file.Path;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.AccessMode;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.open.FileDevices;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.interp.InterpInternals;

/** Opens files as channels. */
public final class FileOpener {
  private FileOpener() {}

  public static Channel open(ChannelTable table, String name, AccessMode mode, int permissions)
      throws TclException {
    String context = "couldn't open \"" + name + "\"";
    if (name.indexOf(0) >= 0) {
      throw new TclException(context + ": filename is invalid on this platform");
    }
    table.family().loop().setCaller(table.events().interp());
    Device device;
    InterpInternals interp = table.events().interp();
    try {
      Path path = PathResolver.resolve(interp, name);
      device = FileDevices.open(table.family().loop(), path, mode, permissions);
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException failure) {
      throw PathResolver.openFailure(interp, name, failure);
    }
    Channel channel = table.create("file", device, mode.sides());
    if (mode.isNonBlocking()) {
      channel.setBlocking(false);
    }
    return channel;
  }
}

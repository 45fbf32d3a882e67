package org.piniontcl.commands.io.channel;

import java.io.IOException;
import java.nio.channels.ByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.AccessMode;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.FileDevice;
import org.piniontcl.commands.io.device.Origin;
import org.piniontcl.commands.io.device.SpecialFileDevice;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** Opens files as channels. */
public final class FileOpener {
  /** What a new file gets before the process's mask is applied, unless a script says otherwise. */
  public static final int DEFAULT_PERMISSIONS = 0666;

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
      device = openDevice(table.family().loop(), path, mode, permissions);
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException failure) {
      throw PathResolver.openFailure(interp, name, failure);
    }
    Channel channel = table.create("file", device, mode.sides());
    if (mode.isNonBlocking()) {
      channel.setBlocking(false);
    }
    return channel;
  }

  private static Device openDevice(EventLoop loop, Path path, AccessMode mode, int permissions)
      throws IOException {
    boolean reads = mode.sides().contains(Direction.READ);
    boolean writes = mode.sides().contains(Direction.WRITE);
    FileAttribute<?>[] attributes = attributes(path, permissions);
    if (!writes && mode.creates() && (mode.isExclusive() || !Files.exists(path))) {
      Files.createFile(path, attributes);
    }
    SeekableByteChannel file = Files.newByteChannel(path, options(mode, reads, writes), attributes);
    try {
      if (!hasPosition(file)) {
        ByteChannel output =
            reads && writes ? Files.newByteChannel(path, StandardOpenOption.WRITE) : file;
        return new SpecialFileDevice(loop, path, file, output);
      }
      Device device = new FileDevice(file, path, mode.appends() && (reads || mode.truncates()));
      if (mode.startsAtEnd()) {
        FileDevice.seek(file, 0, Origin.END);
      }
      return device;
    } catch (IOException failure) {
      file.close();
      throw failure;
    }
  }

  private static Set<OpenOption> options(AccessMode mode, boolean reads, boolean writes) {
    Set<OpenOption> options = new HashSet<>();
    if (reads) {
      options.add(StandardOpenOption.READ);
    }
    if (writes) {
      options.add(StandardOpenOption.WRITE);
      if (mode.creates()) {
        options.add(mode.isExclusive() ? StandardOpenOption.CREATE_NEW : StandardOpenOption.CREATE);
      }
      // NIO appends only to a file that it neither reads nor truncates.
      if (mode.truncates()) {
        options.add(StandardOpenOption.TRUNCATE_EXISTING);
      } else if (mode.appends() && !reads) {
        options.add(StandardOpenOption.APPEND);
      }
    }
    return options;
  }

  private static FileAttribute<?>[] attributes(Path path, int permissions) {
    if (permissions == DEFAULT_PERMISSIONS
        || !path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return new FileAttribute<?>[0];
    }
    StringBuilder letters = new StringBuilder("rwxrwxrwx");
    for (int i = 0; i < letters.length(); i++) {
      if ((permissions & (0400 >> i)) == 0) {
        letters.setCharAt(i, '-');
      }
    }
    return new FileAttribute<?>[] {
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(letters.toString()))
    };
  }

  private static boolean hasPosition(SeekableByteChannel file) {
    try {
      FileDevice.seek(file, 0, Origin.CURRENT);
      return true;
    } catch (IOException failure) {
      return PosixError.of(failure) != PosixError.ESPIPE;
    }
  }
}

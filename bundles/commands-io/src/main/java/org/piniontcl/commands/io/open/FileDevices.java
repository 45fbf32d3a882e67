package org.piniontcl.commands.io.open;

import java.io.File;
import java.io.IOException;
import java.nio.channels.ByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.AccessMode;
import org.piniontcl.commands.io.device.DescriptorDevice;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.FileDevice;
import org.piniontcl.commands.io.device.Origin;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.path.NativeNames;
import org.piniontcl.commands.io.posix.PlainFile;
import org.piniontcl.commands.io.posix.PosixLayer;
import org.piniontcl.commands.io.posix.TerminalOptions;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.posix.Descriptor;
import org.piniontcl.spi.posix.Posix;
import org.piniontcl.spi.posix.Terminal;

/**
 * Opens a file by the cheapest means that does what was asked: {@code java.io} for a regular file
 * in the usual modes, the POSIX layer for the rest, and NIO where neither serves.
 */
public final class FileDevices {
  /** What a new file gets before the process's mask is applied, unless a script says otherwise. */
  public static final int DEFAULT_PERMISSIONS = 0666;

  private static final Set<String> NEVER_BLOCKING =
      Set.of("/dev/null", "/dev/zero", "/dev/urandom");

  private final EventLoop loop;
  private final Path path;
  private final AccessMode mode;
  private final int permissions;
  private final boolean reads;
  private final boolean writes;

  private FileDevices(EventLoop loop, Path path, AccessMode mode, int permissions) {
    this.loop = loop;
    this.path = path;
    this.mode = mode;
    this.permissions = permissions;
    reads = mode.sides().contains(Direction.READ);
    writes = mode.sides().contains(Direction.WRITE);
  }

  public static Device open(EventLoop loop, Path path, AccessMode mode, int permissions)
      throws IOException, TclException {
    return new FileDevices(loop, path, mode, permissions).open();
  }

  private Device open() throws IOException, TclException {
    if (path.getFileSystem() != FileSystems.getDefault()) {
      return openWithNio();
    }
    File file = NativeNames.fileOf(path);
    if (file != null && isPlain(file)) {
      try {
        return openPlain(file);
      } catch (IOException refused) {
        // NIO tells why in a form that no locale changes, and opens a file that is only writable.
        return openWithNio();
      }
    }
    boolean absent = !Files.exists(path);
    Posix posix = (absent && !mode.creates()) || Files.isDirectory(path) ? null : PosixLayer.get();
    if (posix == null) {
      return openWithNio();
    }
    return absent || Files.isRegularFile(path)
        ? positioned(openDescriptor(posix, flags()), false)
        : openSpecial(posix);
  }

  private boolean isPlain(File file) {
    if (mode.isExclusive()) {
      return false;
    }
    return file.isFile()
        || NEVER_BLOCKING.contains(file.getPath())
        || (writes && mode.creates() && permissions == DEFAULT_PERMISSIONS && !file.exists());
  }

  private Device openPlain(File name) throws IOException {
    PlainFile file = new PlainFile(name, writes, mode.appends());
    try {
      if (writes && mode.truncates() && !NEVER_BLOCKING.contains(name.getPath())) {
        file.truncate(0);
      }
    } catch (IOException failure) {
      file.close();
      throw failure;
    }
    return positioned(file, false);
  }

  private Device positioned(SeekableByteChannel file, boolean seeksToAppend) throws IOException {
    try {
      if (mode.startsAtEnd()) {
        FileDevice.seek(file, 0, Origin.END);
      }
      return new FileDevice(file, path, seeksToAppend);
    } catch (IOException failure) {
      file.close();
      throw failure;
    }
  }

  private Set<Posix.OpenFlag> flags() {
    Set<Posix.OpenFlag> flags = EnumSet.noneOf(Posix.OpenFlag.class);
    for (Posix.OpenFlag flag : Posix.OpenFlag.values()) {
      boolean wanted =
          switch (flag) {
            case READ -> reads;
            case WRITE -> writes;
            case APPEND -> mode.appends();
            case CREATE -> mode.creates();
            case EXCLUSIVE -> mode.isExclusive();
            case TRUNCATE -> mode.truncates();
            case NON_BLOCKING -> mode.isNonBlocking();
            // A hang-up on that terminal would end the host.
            case NO_CONTROLLING_TERMINAL -> true;
          };
      if (wanted) {
        flags.add(flag);
      }
    }
    return flags;
  }

  private Descriptor openDescriptor(Posix posix, Set<Posix.OpenFlag> flags) throws IOException {
    return posix.open(NativeNames.bytesOf(path), flags, permissions);
  }

  private Device openSpecial(Posix posix) throws IOException, TclException {
    Descriptor descriptor = SlowOpen.open(loop, posix, path, flags(), permissions);
    // /dev/tty is the user's own terminal, not a port to take over.
    Terminal terminal = path.toString().equals("/dev/tty") ? null : descriptor.terminal();
    try {
      if (terminal != null) {
        terminal.makeTransparent();
      }
    } catch (IOException failure) {
      descriptor.close();
      throw failure;
    }
    TerminalOptions options = terminal == null ? null : new TerminalOptions(terminal);
    return new DescriptorDevice(loop, descriptor, options, hasPosition(descriptor));
  }

  private Device openWithNio() throws IOException {
    FileAttribute<?>[] attributes = attributes();
    if (!writes && mode.creates() && (mode.isExclusive() || !Files.exists(path))) {
      Files.createFile(path, attributes);
    }
    SeekableByteChannel file = Files.newByteChannel(path, nioOptions(), attributes);
    if (hasPosition(file)) {
      return positioned(file, mode.appends() && (reads || mode.truncates()));
    }
    try {
      ByteChannel output =
          reads && writes ? Files.newByteChannel(path, StandardOpenOption.WRITE) : file;
      return new SpecialFileDevice(loop, path, file, output);
    } catch (IOException failure) {
      file.close();
      throw failure;
    }
  }

  private Set<OpenOption> nioOptions() {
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

  private FileAttribute<?>[] attributes() {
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

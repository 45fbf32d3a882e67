package org.piniontcl.commands.io.process;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.path.NativeNames;
import org.piniontcl.commands.io.posix.PlainFile;
import org.piniontcl.commands.io.posix.PosixLayer;
import org.piniontcl.spi.posix.Descriptor;
import org.piniontcl.spi.posix.Posix;

/** A temporary file that children read the text after {@code <<} from, or write their errors to. */
final class ScratchFile implements Target, Closeable {
  private final SeekableByteChannel file;
  private final ChildConnection.Use use;

  /** Without the POSIX layer it must have a name until the children have opened it. */
  private final @Nullable Path name;

  private ScratchFile(SeekableByteChannel file, ChildConnection.Use use, @Nullable Path name) {
    this.file = file;
    this.use = use;
    this.name = name;
  }

  static ScratchFile create(ChildConnection.Use use) throws IOException {
    Posix posix = PosixLayer.get();
    if (posix == null) {
      Path name = Files.createTempFile("pinion", null);
      return new ScratchFile(new PlainFile(name.toFile(), true, false), use, name);
    }
    byte[] directory = NativeNames.bytesOf(Path.of(System.getProperty("java.io.tmpdir")));
    return new ScratchFile(posix.temporaryFile(directory), use, null);
  }

  /** A file to append to that is far cheaper to make, if the system has the kind. */
  static ScratchFile inMemory() throws IOException {
    Posix posix = PosixLayer.get();
    Descriptor log = posix == null ? null : posix.memoryLog();
    ChildConnection.Use use = ChildConnection.Use.APPEND;
    return log == null ? create(use) : new ScratchFile(log, use, null);
  }

  void fill(byte[] contents) throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(contents); rest.hasRemaining(); ) {
      file.write(rest);
    }
    file.position(0);
  }

  byte[] contents() throws IOException, TclException {
    long size = file.size();
    Sizes.checkString(size);
    ByteBuffer all = ByteBuffer.allocate((int) size);
    if (size > 0) {
      file.position(0);
    }
    for (int count = 0; count >= 0 && all.hasRemaining(); ) {
      count = file.read(all);
    }
    return all.array();
  }

  @Override
  public ChildConnection connect() throws IOException {
    return file instanceof Descriptor descriptor
        ? new ChildConnection.Shared(descriptor.duplicate())
        : new ChildConnection.NamedFile(Objects.requireNonNull(name), use);
  }

  /** Windows removes no file that is open, so {@link #close} tries again. */
  void removeName() {
    if (name != null) {
      Pipeline.closeQuietly(() -> Files.deleteIfExists(name));
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
    removeName();
  }
}

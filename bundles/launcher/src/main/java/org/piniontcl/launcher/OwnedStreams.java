package org.piniontcl.launcher;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import org.piniontcl.spi.host.OwnedStream;

/** The process's standard streams, which a script may close as it may in tclsh. */
final class OwnedStreams {
  private OwnedStreams() {}

  static final class Input extends FileInputStream implements OwnedStream {
    Input() {
      super(FileDescriptor.in);
    }
  }

  static final class Output extends FileOutputStream implements OwnedStream {
    Output(FileDescriptor descriptor) {
      super(descriptor);
    }
  }
}

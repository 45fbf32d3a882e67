package org.piniontcl.commands.io.open;

import java.io.IOException;
import org.piniontcl.commands.io.device.DescriptorDevice;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.posix.PosixLayer;
import org.piniontcl.spi.posix.Posix;

/** A pipe: the system's, or else one in memory. */
public record PipeEnds(Device readEnd, Device writeEnd) {
  public static PipeEnds open(EventLoop loop) throws IOException {
    Posix posix = PosixLayer.get();
    if (posix == null) {
      MemoryPipe pipe = new MemoryPipe(loop);
      return new PipeEnds(pipe.readEnd(), pipe.writeEnd());
    }
    Posix.PipeEnds pipe = posix.pipe();
    return new PipeEnds(
        DescriptorDevice.ofPipe(loop, pipe.readEnd()),
        DescriptorDevice.ofPipe(loop, pipe.writeEnd()));
  }
}

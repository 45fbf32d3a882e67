package org.piniontcl.commands.java;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.bridge.Handles;
import org.piniontcl.commands.java.bridge.ToJava;

/** {@code java::tochannel}. */
final class StreamCommand {
  private final Handles handles;

  StreamCommand(Handles handles) {
    this.handles = handles;
  }

  @TclCommand(value = "::java::tochannel", usage = "stream ?outputStream?")
  String toChannel(Interp interp, Value first, Optional<Value> second) throws TclException {
    if (second.isEmpty() && handles.object(first) instanceof OutputStream out) {
      return interp.createChannel(null, out).name();
    }
    InputStream in = stream(first, InputStream.class);
    OutputStream out = second.isEmpty() ? null : stream(second.get(), OutputStream.class);
    return interp.createChannel(in, out).name();
  }

  private <T> T stream(Value handle, Class<T> type) throws TclException {
    Object object = handles.object(handle);
    if (!type.isInstance(object)) {
      throw ToJava.mismatch(handles.argument(handle), type);
    }
    return type.cast(object);
  }
}

package org.piniontcl.commands.io.socket;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.text.Options;

/** The options that both client and server sockets answer to. */
final class SocketOptions {
  private static final String[] NAMES = {
    "-connecting", "-keepalive", "-nodelay", "-peername", "-sockname", "-error"
  };

  private SocketOptions() {}

  /** The option's full name, or the empty string if there is none. */
  static String expand(String name) {
    int index = Options.find(name, NAMES);
    return index < 0 ? "" : NAMES[index];
  }

  static List<String> names(boolean settable) {
    return settable
        ? List.of("-keepalive", "-nodelay")
        : List.of(NAMES).subList(0, NAMES.length - 1);
  }

  /** These options of the device, each followed by its value. */
  static List<Value> list(Device device, List<String> names) throws TclException {
    List<Value> options = new ArrayList<>();
    for (String name : names) {
      Collections.addAll(options, Value.of(name), Objects.requireNonNull(device.option(name)));
    }
    return options;
  }

  static TclException noPeer() {
    return PosixError.ENOTCONN.error("can't get peername");
  }
}

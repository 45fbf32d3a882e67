package org.piniontcl.commands.io.encoding;

import java.util.HashMap;
import java.util.Map;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.Core;

/** The encodings of an interpreter and all its children, and which of them is the system's. */
public final class Encodings {
  private final Map<String, Encoding> loaded = new HashMap<>();
  private Encoding system = Encoding.UTF_8;

  private Encodings() {}

  public static Encodings of(Core core) {
    Core top = core;
    for (Core parent = core.parent(); parent != null; parent = parent.parent()) {
      top = parent;
    }
    Encodings encodings = top.service(Encodings.class);
    if (encodings == null) {
      encodings = new Encodings();
      top.provide(Encodings.class, encodings);
    }
    return encodings;
  }

  /** The encoding with this name; for the empty name, the system's. */
  public Encoding get(String name) throws TclException {
    Encoding encoding = name.isEmpty() ? system : loaded.get(name);
    if (encoding == null) {
      encoding = StandardEncodings.load(name);
      if (encoding == null) {
        throw new TclException(
            "unknown encoding \"" + name + "\"", "TCL", "LOOKUP", "ENCODING", name);
      }
      loaded.put(name, encoding);
    }
    return encoding;
  }

  /** What {@code encoding system} names: the encoding of a new channel. */
  public Encoding system() {
    return system;
  }

  void setSystem(Encoding encoding) {
    system = encoding;
  }
}

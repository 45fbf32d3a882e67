package org.piniontcl.commands.io.process;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.commands.io.encoding.Encodings;
import org.piniontcl.commands.io.encoding.Profile;
import org.piniontcl.commands.io.encoding.SystemNames;
import org.piniontcl.commands.io.path.NativeNames;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.posix.Posix;

/** The environment as a child gets it, kept until a variable or the system encoding changes. */
final class EncodedEnvironment {
  private final Encoding encoding;
  private final List<String> namesAndValues = new ArrayList<>();
  private final List<byte[]> entries = new ArrayList<>();

  private EncodedEnvironment(InterpInternals interp, Posix posix) {
    encoding = Encodings.of(interp).system();
    for (Map.Entry<String, String> variable : interp.host().environment().entrySet()) {
      String name = variable.getKey();
      Collections.addAll(namesAndValues, name, variable.getValue());
      if (!name.isEmpty() && name.indexOf('=') < 0) {
        entries.add(entry(interp, posix, name, variable.getValue()));
      }
    }
  }

  /** Entries of the form {@code NAME=VALUE}, which the caller must not change. */
  static List<byte[]> of(InterpInternals interp, Posix posix) {
    EncodedEnvironment kept = interp.service(EncodedEnvironment.class);
    if (kept == null || !kept.isCurrentIn(interp)) {
      kept = new EncodedEnvironment(interp, posix);
      interp.provide(EncodedEnvironment.class, kept);
    }
    return kept.entries;
  }

  /** The host tells nobody of a change, but unchanged strings are compared by their addresses. */
  private boolean isCurrentIn(InterpInternals interp) {
    Map<String, String> variables = interp.host().environment();
    if (encoding != Encodings.of(interp).system()
        || namesAndValues.size() != 2 * variables.size()) {
      return false;
    }
    int next = 0;
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      if (!variable.getKey().equals(namesAndValues.get(next++))
          || !variable.getValue().equals(namesAndValues.get(next++))) {
        return false;
      }
    }
    return true;
  }

  private static byte[] entry(InterpInternals interp, Posix posix, String name, String value) {
    String entry = name + "=" + value;
    if (NativeNames.isAscii(entry)) {
      return entry.getBytes(StandardCharsets.US_ASCII);
    }
    Encoding system = Encodings.of(interp).system();
    byte[] key = system.encode(name, Profile.TCL8).result();
    byte[] given =
        Spawner.isAsGiven(interp.host(), name, value) ? posix.environmentValue(key) : null;
    if (given != null) {
      return ByteBuffer.allocate(key.length + 1 + given.length)
          .put(key)
          .put((byte) '=')
          .put(given)
          .array();
    }
    try {
      return new SystemNames(interp).encode(entry);
    } catch (IOException unencodable) {
      return system.encode(entry, Profile.REPLACE).result();
    }
  }
}

package org.piniontcl.commands.io.channel;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives out the names of channels. The threads of one script share it, so that a channel keeps its
 * name when it moves among them.
 */
final class ChannelNames {
  private static final String FILE = "file";

  /** Scripts know a socket's name as a long hexadecimal number. */
  private static final long FIRST_SOCKET = 0x100000000000L;

  private final Map<String, Long> serials = new HashMap<>();
  private final BitSet fileNumbers = new BitSet();

  /** A new name. Files are numbered as descriptors are, the lowest free one first. */
  synchronized String take(String kind) {
    if (kind.equals(FILE)) {
      int number = fileNumbers.nextClearBit(ChannelFamily.STANDARD_NAMES.size());
      fileNumbers.set(number);
      return kind + number;
    }
    long serial = serials.merge(kind, 1L, Long::sum) - 1;
    return kind + (kind.equals("sock") ? Long.toHexString(FIRST_SOCKET + serial) : serial);
  }

  /** Takes a name that another script gave out, or if that might be in use here, a new one. */
  synchronized String adopt(String name) {
    if (!name.startsWith(FILE)) {
      return take(name.startsWith("sock") ? "sock" : name.replaceFirst("\\d+$", ""));
    } else if (fileNumbers.get(numberOf(name))) {
      return take(FILE);
    }
    fileNumbers.set(numberOf(name));
    return name;
  }

  synchronized void release(String name) {
    if (name.startsWith(FILE)) {
      fileNumbers.clear(numberOf(name));
    }
  }

  private static int numberOf(String fileName) {
    return Integer.parseInt(fileName.substring(FILE.length()));
  }
}

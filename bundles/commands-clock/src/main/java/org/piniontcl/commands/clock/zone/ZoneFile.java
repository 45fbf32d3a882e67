package org.piniontcl.commands.clock.zone;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A zone from a file in the format of RFC 8536. Unlike java.time, such a file knows what each
 * offset was called at the time: LMT, EWT, MSD.
 */
final class ZoneFile implements Zone {
  private static final int MAGIC = 0x545A6966;
  private static final int HEADER_BYTES = 44;
  private static final int TYPE_BYTES = 6;

  private final long[] changes;

  /** What was observed before each change, and then after the last. */
  private final Offset[] offsets;

  private final @Nullable Zone future;

  private record Header(
      int version, int flags, int leapSeconds, int changes, int types, int nameBytes) {
    static Header read(ByteBuffer in) {
      int start = in.position();
      in.position(start + 20);
      int flags = count(in) + count(in);
      return new Header(in.get(start + 4), flags, count(in), count(in), count(in), count(in));
    }

    private static int count(ByteBuffer in) {
      return Objects.checkIndex(in.getInt(), in.limit());
    }

    int dataBytes(int timeBytes) {
      int leapBytes = leapSeconds * (timeBytes + 4);
      return changes * (timeBytes + 1) + types * TYPE_BYTES + nameBytes + leapBytes + flags;
    }
  }

  /** The zone in a file's bytes, or null if they are not a zone file. */
  static @Nullable Zone parse(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      if (in.getInt(0) != MAGIC) {
        return null;
      }
      Header header = Header.read(in);
      if (header.version == 0) {
        return new ZoneFile(in, header, Integer.BYTES);
      }
      in.position(HEADER_BYTES + header.dataBytes(Integer.BYTES));
      return new ZoneFile(in, Header.read(in), Long.BYTES);
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      return null;
    }
  }

  private ZoneFile(ByteBuffer in, Header header, int timeBytes) {
    int end = in.position() + header.dataBytes(timeBytes);
    changes = new long[header.changes];
    Arrays.setAll(changes, i -> timeBytes == Long.BYTES ? in.getLong() : in.getInt());
    int types = in.position() + changes.length;
    String names = text(in, types + header.types * TYPE_BYTES, header.nameBytes);
    offsets = new Offset[changes.length + 1];
    for (int i = 0; i < offsets.length; i++) {
      int type = types + (i == 0 ? 0 : in.get() & 0xFF) * TYPE_BYTES;
      int name = in.get(type + TYPE_BYTES - 1) & 0xFF;
      offsets[i] = new Offset(in.getInt(type), names.substring(name, names.indexOf(0, name)));
    }
    future = PosixZone.parse(text(in, end, in.limit() - end).strip());
  }

  @Override
  public Offset at(long time) {
    int found = Arrays.binarySearch(changes, time);
    int passed = found >= 0 ? found + 1 : -found - 1;
    return passed == changes.length && future != null ? future.at(time) : offsets[passed];
  }

  private static String text(ByteBuffer in, int offset, int length) {
    return new String(in.array(), offset, length, StandardCharsets.ISO_8859_1);
  }
}

package org.piniontcl.commands.io.zlib;

import java.util.Locale;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.text.Options;

/** A format, and which way data is converted. */
enum Mode {
  COMPRESS,
  DECOMPRESS,
  DEFLATE,
  GUNZIP,
  GZIP,
  INFLATE;

  static Mode named(Value word) throws TclException {
    String name =
        Options.choose(
            word, "mode", "compress", "decompress", "deflate", "gunzip", "gzip", "inflate");
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  boolean compresses() {
    return this == COMPRESS || this == DEFLATE || this == GZIP;
  }

  boolean isGzip() {
    return this == GZIP || this == GUNZIP;
  }

  /** Whether java.util.zip is to leave out zlib's header and checksum. */
  boolean isUnwrapped() {
    return this != COMPRESS && this != DECOMPRESS;
  }

  String[] streamOptions() {
    return switch (this) {
      case COMPRESS, DEFLATE -> new String[] {"-dictionary", "-level"};
      case DECOMPRESS, INFLATE -> new String[] {"-dictionary"};
      case GZIP -> new String[] {"-header", "-level"};
      case GUNZIP -> new String[0];
    };
  }
}

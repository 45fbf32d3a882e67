package org.piniontcl.commands.io.zlib;

import org.piniontcl.api.TclException;

/** The errors of {@code zlib}. */
final class Faults {
  private Faults() {}

  static TclException misuse(String message, String code) {
    return new TclException(message, "TCL", "ZIP", code);
  }

  static TclException data(String message) {
    return new TclException(message, "TCL", "ZLIB", "DATA");
  }

  static TclException stream() {
    return new TclException("stream error", "TCL", "ZLIB", "STREAM");
  }

  static TclException dictionaryWithGzip() {
    return misuse("a compression dictionary may not be set in the gzip format", "BADOPT");
  }
}

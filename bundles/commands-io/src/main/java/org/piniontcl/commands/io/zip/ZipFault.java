package org.piniontcl.commands.io.zip;

import java.io.IOException;
import org.piniontcl.api.TclException;

/** Something wrong with an archive, or with its password. */
public final class ZipFault extends IOException {
  private static final long serialVersionUID = 1L;

  private final String code;

  ZipFault(String message, String code) {
    super(message);
    this.code = code;
  }

  public TclException toTcl() {
    return new TclException(String.valueOf(getMessage()), "TCL", "ZIPFS", code);
  }
}

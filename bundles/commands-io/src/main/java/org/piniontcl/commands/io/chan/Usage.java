package org.piniontcl.commands.io.chan;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Words;

/** The {@code wrong # args} error of a command that has two forms. */
public final class Usage {
  private Usage() {}

  public static TclException either(Words words, String firstForm, String secondForm) {
    String first = words.wrongArgs(1, firstForm).outcome().value().toString();
    String second = words.wrongArgs(1, secondForm).outcome().value().toString();
    return new TclException(
        first + " or " + second.substring(second.indexOf('"')), "TCL", "WRONGARGS");
  }
}

package org.piniontcl.commands.data.string;

import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.text.Options;

/** {@code string is}. */
final class ClassCommand {
  private static final String USAGE = " ?-strict? ?-failindex var? str";

  @TclCommand("string is")
  static boolean is(Interp interp, Words words) throws TclException {
    int last = words.size() - 1;
    if (last < 2 || last > 5) {
      throw words.wrongArgs(1, "class" + USAGE);
    }
    StringClass stringClass = StringClass.named(words.get(1));
    boolean strict = false;
    Value failVariable = null;
    for (int i = 2; i < last; i++) {
      if (Options.index(words.get(i), "option", "-strict", "-failindex") == 0) {
        strict = true;
      } else if (++i < last) {
        failVariable = words.get(i);
      } else {
        throw words.wrongArgs(1, stringClass.tclName() + USAGE);
      }
    }
    boolean member = stringClass.contains(words.get(last), strict);
    if (!member && failVariable != null) {
      interp.setVariable(failVariable.toString(), Value.of(stringClass.failIndex(words.get(last))));
    }
    return member;
  }
}

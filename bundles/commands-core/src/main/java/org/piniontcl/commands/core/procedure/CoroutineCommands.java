package org.piniontcl.commands.core.procedure;

import org.piniontcl.api.Default;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.interp.Coroutine;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/** The commands that make, suspend and look into coroutines. */
final class CoroutineCommands {
  private static final String INJECTION_USAGE = "coroName cmd ?arg1 arg2 ...?";

  @TclCommand("coroutine")
  static Step coroutine(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "name cmd ?arg ...?");
    }
    String name = words.get(1).toString();
    Namespace home = ProcedureCommands.home(interp, name, "TCL", "LOOKUP", "NAMESPACE");
    return interp.control().coroutine(home, Names.tail(name), words.from(2));
  }

  @TclCommand("yield")
  static Step yieldValue(InterpInternals interp, @Default("") Value returnValue) {
    return interp.control().yieldValue(returnValue);
  }

  @TclCommand("yieldto")
  static Step yieldTo(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "command ?arg ...?");
    }
    return interp.control().yieldTo(words.from(1));
  }

  @TclCommand("coroinject")
  static void inject(InterpInternals interp, Words words) throws TclException {
    suspended(interp, words, "a command").inject(words.from(2));
  }

  @TclCommand("coroprobe")
  static Step probe(InterpInternals interp, Words words) throws TclException {
    return suspended(interp, words, "a probe command").probe(words.from(2));
  }

  @TclCommand(value = "tcl::unsupported::corotype", safe = false)
  static String type(InterpInternals interp, String coroName) throws TclException {
    Coroutine coroutine = find(interp, coroName, "can only get coroutine type of a coroutine");
    if (coroutine.isRunning()) {
      return "active";
    }
    return coroutine.takesManyArguments() ? "yieldto" : "yield";
  }

  private static Coroutine suspended(InterpInternals interp, Words words, String what)
      throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, INJECTION_USAGE);
    }
    String refusal = "can only inject " + what + " into a ";
    Coroutine coroutine = find(interp, words.get(1).toString(), refusal + "coroutine");
    if (coroutine.isRunning()) {
      throw new TclException(refusal + "suspended coroutine", "TCL", "COROUTINE", "ACTIVE");
    }
    return coroutine;
  }

  private static Coroutine find(InterpInternals interp, String name, String refusal)
      throws TclException {
    CommandEntry entry = interp.namespace().resolveCommand(name);
    if (entry != null && entry.command() instanceof Coroutine coroutine) {
      return coroutine;
    }
    throw new TclException(refusal, "TCL", "LOOKUP", "COROUTINE", name);
  }
}

package org.piniontcl.commands.core.procedure;

import org.piniontcl.api.Default;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.CommandEntry;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Coroutine;
import org.piniontcl.api.internal.Names;
import org.piniontcl.api.internal.Namespace;

/** The commands that make, suspend and look into coroutines. */
final class CoroutineCommands {
  private static final String INJECTION_USAGE = "coroName cmd ?arg1 arg2 ...?";

  @TclCommand("coroutine")
  static Step coroutine(Core core, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "name cmd ?arg ...?");
    }
    String name = words.get(1).toString();
    Namespace home = ProcedureCommands.home(core, name, "TCL", "LOOKUP", "NAMESPACE");
    return core.control().coroutine(home, Names.tail(name), words.from(2));
  }

  @TclCommand("yield")
  static Step yieldValue(Core core, @Default("") Value returnValue) {
    return core.control().yieldValue(returnValue);
  }

  @TclCommand("yieldto")
  static Step yieldTo(Core core, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "command ?arg ...?");
    }
    return core.control().yieldTo(words.from(1));
  }

  @TclCommand("coroinject")
  static void inject(Core core, Words words) throws TclException {
    suspended(core, words, "a command").inject(words.from(2));
  }

  @TclCommand("coroprobe")
  static Step probe(Core core, Words words) throws TclException {
    return suspended(core, words, "a probe command").probe(words.from(2));
  }

  @TclCommand(value = "tcl::unsupported::corotype", safe = false)
  static String type(Core core, String coroName) throws TclException {
    Coroutine coroutine = find(core, coroName, "can only get coroutine type of a coroutine");
    if (coroutine.isRunning()) {
      return "active";
    }
    return coroutine.takesManyArguments() ? "yieldto" : "yield";
  }

  private static Coroutine suspended(Core core, Words words, String what) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, INJECTION_USAGE);
    }
    String refusal = "can only inject " + what + " into a ";
    Coroutine coroutine = find(core, words.get(1).toString(), refusal + "coroutine");
    if (coroutine.isRunning()) {
      throw new TclException(refusal + "suspended coroutine", "TCL", "COROUTINE", "ACTIVE");
    }
    return coroutine;
  }

  private static Coroutine find(Core core, String name, String refusal) throws TclException {
    CommandEntry entry = core.namespace().resolveCommand(name);
    if (entry != null && entry.command() instanceof Coroutine coroutine) {
      return coroutine;
    }
    throw new TclException(refusal, "TCL", "LOOKUP", "COROUTINE", name);
  }
}

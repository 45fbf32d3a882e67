package org.piniontcl.commands.io.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.event.InterpEvents;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** The command prefix behind a reflected channel or transform. */
public final class ScriptHandler {
  private final InterpInternals interp;
  private final EventLoop loop;
  private final Value prefix;
  private final List<Value> prefixWords;
  private final Value handle;
  private final Set<String> methods = new HashSet<>();

  public ScriptHandler(InterpEvents events, Value prefix, String handle) throws TclException {
    this.interp = events.interp();
    this.loop = events.loop();
    this.prefix = prefix;
    this.prefixWords = prefix.asList();
    this.handle = Value.of(handle);
  }

  InterpInternals interp() {
    return interp;
  }

  /** Calls {@code initialize}, and learns which of the possible methods the handler has. */
  void initialize(Set<Direction> sides, List<String> required, String... possible)
      throws TclException {
    Value answer = call("initialize", Direction.toList(sides));
    String returned = "chan handler \"" + prefix + " initialize\" returned ";
    List<Value> names;
    try {
      names = new ArrayList<>(answer.asList());
    } catch (TclException notList) {
      throw new TclException(returned + "non-list: " + answer);
    }
    // Of several bad names, Tcl tells of the last.
    Collections.reverse(names);
    try {
      for (Value name : names) {
        methods.add(possible[Options.exactIndex(name, "method", possible)]);
      }
    } catch (TclException unknown) {
      throw new TclException(Value.of(returned + unknown.getMessage()), unknown.errorCode());
    }
    if (!methods.containsAll(required)) {
      throw fault("does not support all required methods");
    }
  }

  boolean has(String method) {
    return methods.contains(method);
  }

  /** Refuses a handler that has the one method without the other. */
  void checkPair(String method, String needed) throws TclException {
    if (has(method) && !has(needed)) {
      throw fault("supports \"" + method + "\" but not \"" + needed + "\"");
    }
  }

  TclException fault(String what) {
    return new TclException("chan handler \"" + prefix + "\" " + what);
  }

  /** Calls a method. Whatever way it fails, that is an error. */
  Value call(String method, Value... arguments) throws TclException {
    if (interp.isClosed()) {
      throw new TclException("Owner lost");
    }
    List<Value> words = new ArrayList<>(prefixWords);
    Collections.addAll(words, Value.of(method), handle);
    Collections.addAll(words, arguments);
    InterpInternals caller = loop.caller();
    Outcome outcome = interp.run(Step.invoke(words, EvalFlag.GLOBAL));
    loop.setCaller(caller);
    if (outcome.isOk()) {
      return outcome.value();
    }
    Completion error = (Completion) outcome;
    if (outcome.code() != Outcome.ERROR) {
      error = Completion.error(Value.of("chan handler returned bad code: " + outcome.code()));
      error.logCommand(Value.list(words).toString(), 1);
    }
    throw error.toException().addContext("(chan handler subcommand \"" + method + "\")");
  }

  /** Calls a method whose result and errors do not count. */
  void callQuietly(String method, Value... arguments) {
    try {
      call(method, arguments);
    } catch (TclException ignored) {
      // The protocol says so. What must unwind the interpreter does so at its next safe point.
    }
  }

  /** Calls a method that gives bytes. */
  BytesValue callForBytes(String method, Value... arguments) throws TclException {
    return bytes(method, call(method, arguments));
  }

  static BytesValue bytes(String method, Value result) throws TclException {
    try {
      return BytesValue.from(result);
    } catch (TclException notBytes) {
      throw new TclException(method + " delivered nonbyte result");
    }
  }

  static Value valueOf(byte[] bytes, int offset, int length) {
    return BytesValue.wrap(Arrays.copyOfRange(bytes, offset, offset + length));
  }
}

package org.piniontcl.commands.oo.builtin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BinaryOperator;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Invocation;
import org.piniontcl.commands.oo.model.Lists;
import org.piniontcl.commands.oo.model.Method;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.Visibility;

/** The methods of {@code oo::Slot}: list operations, in terms of Get, Set and Resolve. */
final class SlotMethods {
  static final String GET = "Get";
  static final String SET = "Set";
  static final String RESOLVE = "Resolve";

  private static final String DEFAULT_OPERATION = "--default-operation";

  private SlotMethods() {}

  static void install(TclClass type) {
    Definitions slot = type.definitions;
    define(slot, GET, SlotMethods::unimplemented);
    define(slot, SET, SlotMethods::unimplemented);
    define(slot, RESOLVE, SlotMethods::resolve);
    define(slot, Method.UNKNOWN, SlotMethods::unknown);
    define(slot, "-set", call -> resolved(call, members -> set(call, members)));
    define(slot, "-clear", SlotMethods::clear);
    define(slot, "-append", call -> update(call, Lists::join));
    define(slot, "-prepend", call -> update(call, (old, given) -> Lists.join(given, old)));
    define(slot, "-appendifnew", call -> update(call, SlotMethods::appendIfNew));
    define(slot, "-remove", call -> update(call, SlotMethods::remove));
    setDefaultOperation(slot, "-append");
    slot.setVisibility("destroy", Visibility.UNEXPORTED);
  }

  private static void define(Definitions slot, String name, MethodBody.Action action) {
    Visibility visibility = name.startsWith("-") ? Visibility.PUBLIC : Visibility.UNEXPORTED;
    slot.define(name, visibility, new MethodBody.Builtin("core method: " + name + " slot", action));
  }

  static void setDefaultOperation(Definitions slot, String operation) {
    MethodBody forward = new MethodBody.Forward(List.of(Value.of("my"), Value.of(operation)));
    slot.define(DEFAULT_OPERATION, Visibility.UNEXPORTED, forward);
  }

  private static Step unimplemented(Invocation call) throws TclException {
    throw new TclException("unimplemented", "TCL", "OO", "ABSTRACT_SLOT");
  }

  private static Step resolve(Invocation call) throws TclException {
    call.expect(1, 1, "slotElement");
    return call.argument(0);
  }

  private static Step unknown(Invocation call) throws TclException {
    boolean isOperation = call.argumentCount() > 0 && call.argument(0).toString().startsWith("-");
    return isOperation ? call.passOn() : call.object.call(DEFAULT_OPERATION, call.arguments());
  }

  private static Step clear(Invocation call) throws TclException {
    call.expect(0, 0, "");
    return set(call, List.of());
  }

  private static Step update(Invocation call, BinaryOperator<List<Value>> change)
      throws TclException {
    return resolved(
        call,
        given ->
            Continuation.after(
                call.object.call(GET, List.of()),
                old -> set(call, change.apply(old.asList(), given))));
  }

  private static Step resolved(Invocation call, Continuation<List<Value>> next)
      throws TclException {
    return Continuation.afterEach(
        call.arguments(), member -> call.object.call(RESOLVE, List.of(member)), next);
  }

  private static Step set(Invocation call, List<Value> members) throws TclException {
    return call.object.call(SET, List.of(Value.list(members)));
  }

  private static List<Value> appendIfNew(List<Value> old, List<Value> given) {
    return Lists.join(old, remove(List.copyOf(new LinkedHashSet<>(given)), old));
  }

  private static List<Value> remove(List<Value> old, List<Value> unwanted) {
    List<Value> kept = new ArrayList<>(old);
    kept.removeAll(new HashSet<>(unwanted));
    return kept;
  }
}

package org.piniontcl.commands.java.bridge;

import java.lang.reflect.Modifier;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ObjectValue;
import org.piniontcl.spi.interp.InterpInternals;

/** {@code $object ?-noconvert? signature ?arg ...?}. */
final class ObjectCommand {
  private final Session session;

  ObjectCommand(Session session) {
    this.session = session;
  }

  Value call(Object object, Words words) throws TclException {
    Call call = Call.of(words.from(1));
    if (call.size() == 0) {
      throw words.wrongArgs(1, "?-noconvert? signature ?arg ...?");
    }
    if (object.getClass().isArray()
        && session.members.methods(Object.class, Invoker.nameIn(call.get(0))).isEmpty()) {
      return new ArrayCommand(session, object).call(call, words);
    }
    return session.invoker.callMethod(
        object.getClass(), object, call.get(0), call.from(1), call.convert());
  }

  /** Text that remembers an object answers that object's methods, and is otherwise just text. */
  Step callRemembered(Interp interp, Words words) throws TclException {
    if (!(words.get(0) instanceof ObjectValue word)) {
      throw new TclException("this command only serves the values that come from Java");
    }
    Object object = word.object();
    if (object != null && hasMethod(object, Call.of(words.from(1)))) {
      return call(object, words);
    }
    InterpInternals internals = session.interp;
    return internals
        .control()
        .forward(internals.namespace(), WordArray.of(words).respell(0, Value.of(word.toString())));
  }

  private boolean hasMethod(Object object, Call call) {
    try {
      return call.size() > 0
          && session.members.methods(object.getClass(), Invoker.nameIn(call.get(0))).stream()
              .anyMatch(
                  method ->
                      !Modifier.isStatic(method.getModifiers())
                          && (method.isVarArgs() || method.getParameterCount() == call.size() - 1));
    } catch (TclException noSignature) {
      return false;
    }
  }
}

package org.piniontcl.commands.java;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.java.bridge.ArrayCommand;
import org.piniontcl.commands.java.bridge.Call;
import org.piniontcl.commands.java.bridge.Invoker;
import org.piniontcl.commands.java.bridge.Session;

/** The commands that make objects and call static methods. */
final class CallCommands {
  private final Session session;

  CallCommands(Session session) {
    this.session = session;
  }

  @TclCommand("::java::new")
  Value create(Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "signature ?arg ...?");
    }
    Value signature = words.get(1);
    Class<?> type =
        session.handles.isHandle(signature)
            ? session.classes.find(signature)
            : session.classes.find(Invoker.nameIn(signature));
    if (!type.isArray()) {
      return session.invoker.construct(type, signature, words.from(2));
    }
    if (words.size() < 3 || words.size() > 4) {
      throw words.wrongArgs(2, "sizeList ?valueList?");
    }
    Value values = words.size() == 4 ? words.get(3) : null;
    return session.handles.of(
        ArrayCommand.create(session, type, words.get(2).asList(), values), type);
  }

  @TclCommand("::java::call")
  Value call(Words words) throws TclException {
    Call call = Call.of(words.from(1));
    if (call.size() < 2) {
      throw words.wrongArgs(1, "?-noconvert? class signature ?arg ...?");
    }
    Class<?> type = session.classes.find(call.get(0));
    return session.invoker.callMethod(type, null, call.get(1), call.from(2), call.convert());
  }

  @TclCommand("::java::implement")
  Value implement(List<Value> interfaces, Value command) throws TclException {
    List<Class<?>> types = new ArrayList<>();
    for (Value name : interfaces) {
      types.add(session.classes.find(name));
    }
    return session.handles.of(session.implement(types, command), types.get(0));
  }

  @TclCommand("::java::getinterp")
  Value interp() {
    return session.handles.of(session.interp, Interp.class);
  }
}

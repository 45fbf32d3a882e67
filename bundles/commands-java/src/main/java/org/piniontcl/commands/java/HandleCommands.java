package org.piniontcl.commands.java;

import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.bridge.Argument;
import org.piniontcl.commands.java.bridge.Handles;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.commands.java.bridge.ToJava;
import org.piniontcl.commands.java.reflect.Types;

/** The commands that test, cast, keep and free handles. */
final class HandleCommands {
  private final Session session;
  private final Handles handles;

  HandleCommands(Session session) {
    this.session = session;
    this.handles = session.handles;
  }

  @TclCommand("::java::null")
  Value nullHandle() {
    return Handles.NULL;
  }

  @TclCommand("::java::isnull")
  boolean isNull(Value object) throws TclException {
    // Text is never null, but a freed handle is still an error.
    return handles.argument(object).object() == null && handles.isNull(object);
  }

  @TclCommand(value = "::java::instanceof", usage = "object class")
  boolean isInstance(Value object, Value name) throws TclException {
    return session.classes.find(name).isInstance(handles.objectOrNull(object));
  }

  @TclCommand(value = "::java::cast", usage = "class object")
  Value cast(Value name, Value object) throws TclException {
    Class<?> type = session.classes.find(name);
    Argument argument = handles.argument(object);
    Object cast = argument.object();
    if (!Types.box(type).isInstance(cast)) {
      if (argument.asText().kind() == Argument.Kind.HANDLE) {
        throw ToJava.mismatch(argument, type);
      }
      cast = session.toJava.convert(argument, type);
    }
    return cast == null ? Handles.nullOf(type) : handles.cast(cast, type);
  }

  @TclCommand("::java::lock")
  Value lock(Value object) throws TclException {
    if (handles.objectOrNull(object) != null && handles.isHandle(object)) {
      handles.lock(object);
    }
    return object;
  }

  @TclCommand(value = "::java::unlock", usage = "object|all")
  void unlock(Value object) throws TclException {
    if (handles.isHandle(object)) {
      handles.unlock(object);
    } else if (object.toString().equals("all")) {
      handles.unlockAll();
    } else {
      handles.objectOrNull(object);
    }
  }

  @TclCommand(value = "::java::release", usage = "?object ...?")
  void release(Value... objects) {
    for (Value object : objects) {
      handles.release(object);
    }
  }
}

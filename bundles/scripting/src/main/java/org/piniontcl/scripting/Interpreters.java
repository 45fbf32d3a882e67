package org.piniontcl.scripting;

import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.InterpFactory;

/** An engine's interpreter: made at first use, and again after a script's {@code exit}. */
final class Interpreters {
  private final InterpFactory factory;
  private @Nullable Session current;
  private boolean closed;

  Interpreters(InterpFactory factory) {
    this.factory = factory;
  }

  synchronized Session session() throws ScriptException {
    if (closed) {
      throw new ScriptException("the script engine is closed");
    }
    if (current == null || current.isClosed()) {
      current = new Session(factory);
    }
    return current;
  }

  void close() {
    Session last;
    synchronized (this) {
      closed = true;
      last = current;
      current = null;
    }
    if (last != null) {
      last.close();
    }
  }
}

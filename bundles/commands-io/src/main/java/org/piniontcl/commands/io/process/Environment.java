package org.piniontcl.commands.io.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.host.Host;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.scope.VariableTrace;

/**
 * Keeps the {@code env} arrays of an interpreter and its children in step with their host. Each is
 * an ordinary array, so reading costs nothing; a change to one is copied to the others.
 */
public final class Environment {
  private final Host host;
  private final List<Mirror> mirrors = new ArrayList<>();
  private boolean copying;

  public Environment(Host host) {
    this.host = host;
  }

  /** Gives an interpreter its array, and gives what cuts that loose again. */
  public Runnable attach(InterpInternals interp) throws TclException {
    Mirror mirror = new Mirror(interp.globalFrame().variable("env"));
    mirror.array.makeArray("set");
    for (Map.Entry<String, String> entry : host.environment().entrySet()) {
      mirror.array.element(entry.getKey()).set(Value.of(entry.getValue()));
    }
    mirror.array.addTrace(mirror);
    mirrors.add(mirror);
    return () -> {
      if (mirrors.remove(mirror)) {
        mirror.array.removeTrace(mirror);
      }
    };
  }

  private void changed(Mirror source, String name, @Nullable Value value) throws TclException {
    if (value == null) {
      host.environment().remove(name);
    } else {
      host.environment().put(name, value.toString());
    }
    copying = true;
    try {
      for (Mirror mirror : List.copyOf(mirrors)) {
        if (mirror != source && value == null) {
          mirror.array.element(name).unset(false);
        } else if (mirror != source && value != null) {
          mirror.array.element(name).set(value);
        }
      }
    } finally {
      copying = false;
    }
  }

  private final class Mirror implements VariableTrace {
    private final Variable array;

    Mirror(Variable array) {
      this.array = array;
    }

    @Override
    public boolean watches(Access access) {
      return access != Access.ARRAY;
    }

    @Override
    public void accessed(Interp interp, String name, @Nullable String element, Access access)
        throws TclException {
      if (access == Access.READ) {
        if (element != null && array.element(element).peek() == null) {
          throw new TclException("no such variable");
        }
      } else if (element == null) {
        // Unsetting the whole array leaves the environment as it is.
        mirrors.remove(this);
      } else if (!copying) {
        changed(this, element, array.element(element).peek());
      }
    }
  }
}

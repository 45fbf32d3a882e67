package org.piniontcl.engine;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Registration;
import org.piniontcl.api.TclException;
import org.piniontcl.api.VariableListener;
import org.piniontcl.engine.trampoline.JavaFailures;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.scope.VariableTrace;

/** A variable trace that calls a {@link VariableListener}. */
final class ListenerTrace implements VariableTrace, Registration {
  private final InterpInternals interp;
  private final JavaFailures failures;
  private final Set<VariableListener.Access> accesses;
  private volatile @Nullable VariableListener listener;

  /** A frame and a name that lead to the variable. */
  private Frame frame;

  private String name = "";

  ListenerTrace(
      InterpInternals interp,
      JavaFailures failures,
      Set<VariableListener.Access> accesses,
      VariableListener listener) {
    this.interp = interp;
    this.failures = failures;
    this.accesses = Set.copyOf(accesses);
    this.listener = Objects.requireNonNull(listener, "listener");
    this.frame = interp.frame();
  }

  /** Starts tracing a variable of the current frame. */
  Registration attach(Variable variable, String givenName) throws TclException {
    variable.addTrace(this);
    String qualified = variable.qualifiedName();
    name = qualified == null ? givenName : qualified;
    if (qualified != null) {
      frame = interp.globalFrame();
    }
    return this;
  }

  @Override
  public boolean watches(Access access) {
    return listener != null && access != Access.ARRAY && accesses.contains(publicForm(access));
  }

  private static VariableListener.Access publicForm(Access access) {
    return switch (access) {
      case WRITE -> VariableListener.Access.WRITE;
      case UNSET -> VariableListener.Access.UNSET;
      case READ, ARRAY -> VariableListener.Access.READ;
    };
  }

  @Override
  public void accessed(Interp in, String variable, @Nullable String key, Access access)
      throws TclException {
    VariableListener current = listener;
    try {
      if (current != null) {
        current.accessed(in, variable, key, publicForm(access));
      }
    } catch (RuntimeException | LinkageError failure) {
      throw failures.toError(failure, null).toException();
    }
  }

  @Override
  public void close() {
    if (listener != null) {
      listener = null;
      if (!interp.turns().tryRun(this::detach)) {
        interp.post(this::detach);
      }
    }
  }

  /** The frame of a local may have ended. If it has not, the idle trace goes when it does. */
  private void detach() {
    if (!interp.isClosed() && (frame == interp.globalFrame() || frame == interp.frame())) {
      frame.variable(name).removeTrace(this);
    }
  }
}

package org.piniontcl.osgi.job;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.spi.interp.EvaluationListener;
import org.piniontcl.spi.interp.InterpInternals;

/** Lets several listeners be the one supervisor that an interpreter has. */
public final class Supervisors implements EvaluationListener {
  private final List<EvaluationListener> listeners = new ArrayList<>();

  private Supervisors() {}

  /** To be called in the interpreter, between evaluations. */
  public static void add(InterpInternals interp, EvaluationListener listener) {
    Supervisors all = interp.service(Supervisors.class);
    if (all == null) {
      all = new Supervisors();
      interp.provide(Supervisors.class, all);
      interp.setSupervisor(all);
    }
    all.listeners.add(listener);
  }

  @Override
  public void evaluationBegins() {
    listeners.forEach(EvaluationListener::evaluationBegins);
  }

  @Override
  public void evaluationEnds() {
    listeners.forEach(EvaluationListener::evaluationEnds);
  }
}

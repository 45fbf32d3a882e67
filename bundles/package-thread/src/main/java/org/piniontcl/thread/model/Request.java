package org.piniontcl.thread.model;

import java.util.concurrent.CompletableFuture;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;

/** A message whose sender waits for the outcome. */
final class Request implements Message {
  private final Step step;
  private final CompletableFuture<Outcome> reply = new CompletableFuture<>();

  Request(Step step) {
    this.step = step;
  }

  CompletableFuture<Outcome> reply() {
    return reply;
  }

  @Override
  public Step start(Interp interp) {
    return step;
  }

  /** A {@code return} keeps its code but not its options, which were meant for the other thread. */
  @Override
  public void finished(Outcome outcome) {
    boolean isPlain = outcome.isOk() || outcome.code() == Outcome.ERROR;
    reply.complete(isPlain ? outcome : Outcome.of(outcome.code(), outcome.value()));
  }

  @Override
  public void dropped() {
    reply.complete(new TclException("target thread died").outcome());
  }
}

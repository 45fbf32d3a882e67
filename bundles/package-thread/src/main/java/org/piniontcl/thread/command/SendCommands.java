package org.piniontcl.thread.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Option;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.thread.model.Message;
import org.piniontcl.thread.model.Scripts;
import org.piniontcl.thread.model.TclThread;

/** The commands that send scripts. Scripts and results are handed over as they are, uncopied. */
public final class SendCommands {
  private final TclThread self;

  public SendCommands(TclThread self) {
    this.self = self;
  }

  @TclCommand(
      value = "thread::send",
      usage = "?-async? ?-head? id script ?varName?",
      help = "Has another thread evaluate a script.")
  Step send(
      Interp interp,
      @Option("-async") boolean async,
      @Option("-head") boolean atHead,
      @Option("-command") boolean callsBack,
      String id,
      Value script,
      Optional<Value> receiver)
      throws TclException {
    TclThread target = self.family().existing(id);
    Step work = Step.eval(script, EvalFlag.GLOBAL);
    if (!async && !callsBack) {
      Outcome outcome = request(interp, target, work, atHead);
      return receiver.isPresent() ? Scripts.caught(interp, outcome, receiver.get()) : outcome;
    } else if (target.settings().inError) {
      throw inError();
    } else if (target == self && receiver.isPresent()) {
      throw new TclException("can't notify self");
    }
    Consumer<Outcome> answer =
        receiver.isEmpty()
            ? outcome -> {}
            : outcome -> notify(interp, outcome, receiver.get(), callsBack);
    target.send(new Posting(target, work, answer), atHead);
    if (target != self) {
      target.throttle(interp);
    }
    return Value.empty();
  }

  private Outcome request(Interp interp, TclThread target, Step work, boolean atHead)
      throws TclException {
    if (target.settings().inError) {
      return inError().outcome();
    } else if (target == self) {
      if (!atHead) {
        self.deliverWaiting();
      }
      return self.runInMain(work);
    }
    return self.ask(interp, target, work, atHead);
  }

  private static TclException inError() {
    return new TclException("thread is in error");
  }

  /** From the other thread: gives the result to a variable or command. An error is told of too. */
  private static void notify(Interp sender, Outcome outcome, Value receiver, boolean isCommand) {
    Step delivery =
        Value.empty()
            .then(
                (interp, nothing) -> {
                  if (outcome.code() == Outcome.ERROR) {
                    interp.events().backgroundError(interp.run(outcome));
                  }
                  if (!isCommand) {
                    return interp.setVariable(receiver.toString(), outcome.value());
                  }
                  List<Value> call = new ArrayList<>(receiver.asList());
                  call.add(outcome.value());
                  return Step.invoke(call);
                });
    sender.events().post(delivery);
  }

  @TclCommand(value = "thread::broadcast", help = "Has every other thread evaluate a script next.")
  void broadcast(Value script) {
    Step work = Step.eval(script, EvalFlag.GLOBAL);
    for (TclThread target : self.family().threads()) {
      if (target != self) {
        target.send(new Posting(target, work, outcome -> {}), true);
      }
    }
  }

  /** A script whose sender goes on meanwhile. */
  private record Posting(TclThread target, Step work, Consumer<Outcome> answer) implements Message {
    @Override
    public Step start(Interp interp) {
      return work;
    }

    @Override
    public void finished(Outcome outcome) {
      TclException error = Scripts.errorOf(outcome);
      if (error != null) {
        target.report(error);
      }
      answer.accept(outcome);
    }

    @Override
    public void dropped() {}
  }
}

package org.piniontcl.api.internal.step;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Callback;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Step;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/** The steps behind {@link Step}'s methods. */
public final class Requests {
  private Requests() {}

  public static Step eval(Value script, EvalFlag... flags) {
    return scoped(new Eval(script, has(flags, EvalFlag.DIRECT)), flags);
  }

  public static Step expr(Value expression) {
    return new Expr(expression);
  }

  public static Step invoke(@Nullable CommandToken command, List<Value> words, EvalFlag... flags) {
    return scoped(new Invoke(command, WordArray.copyOf(words)), flags);
  }

  public static Step await(CompletionStage<? extends Value> stage) {
    return new Await(Objects.requireNonNull(stage, "stage"));
  }

  public static Step then(Step first, Callback callback) {
    return new Then(first, callback);
  }

  private static Step scoped(Request request, EvalFlag[] flags) {
    return has(flags, EvalFlag.GLOBAL) ? new Global(request) : request;
  }

  private static boolean has(EvalFlag[] flags, EvalFlag wanted) {
    for (EvalFlag flag : flags) {
      if (flag == wanted) {
        return true;
      }
    }
    return false;
  }

  private static final class Eval extends Request {
    private final Value script;
    private final boolean direct;

    Eval(Value script, boolean direct) {
      this.script = script;
      this.direct = direct;
    }

    @Override
    public Step start(Evaluator evaluator) {
      return evaluator.eval(script, direct);
    }
  }

  private static final class Expr extends Request {
    private final Value expression;

    Expr(Value expression) {
      this.expression = expression;
    }

    @Override
    public Step start(Evaluator evaluator) {
      return evaluator.expr(expression);
    }
  }

  private static final class Invoke extends Request {
    private final @Nullable CommandToken command;
    private final Words words;

    Invoke(@Nullable CommandToken command, Words words) {
      this.command = command;
      this.words = words;
    }

    @Override
    public Step start(Evaluator evaluator) {
      return evaluator.invoke(command, words);
    }
  }

  private static final class Await extends Request {
    private final CompletionStage<? extends Value> stage;

    Await(CompletionStage<? extends Value> stage) {
      this.stage = stage;
    }

    @Override
    public Step start(Evaluator evaluator) {
      return evaluator.await(stage);
    }
  }

  private static final class Global extends Request {
    private final Request request;

    Global(Request request) {
      this.request = request;
    }

    @Override
    public Step start(Evaluator evaluator) {
      return evaluator.inGlobalFrame(request);
    }
  }

  /** A step and its callback, which the trampoline takes apart itself. */
  public static final class Then extends Step {
    private final Step first;
    private final Callback callback;

    private Then(Step first, Callback callback) {
      this.first = first;
      this.callback = callback;
    }

    public Step first() {
      return first;
    }

    public Callback callback() {
      return callback;
    }
  }
}

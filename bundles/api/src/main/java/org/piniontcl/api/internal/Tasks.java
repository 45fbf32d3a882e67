package org.piniontcl.api.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Callback;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Step;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/** The tasks behind {@link Step}'s methods, which belong to no interpreter until they start. */
public final class Tasks {
  private Tasks() {}

  public static Step eval(Value script, EvalFlag... flags) {
    return scoped(new Eval(script, has(flags, EvalFlag.DIRECT)), flags);
  }

  public static Step expr(Value expression) {
    return new Expr(expression);
  }

  public static Step invoke(@Nullable CommandToken command, List<Value> words, EvalFlag... flags) {
    return scoped(new Invoke((CommandEntry) command, WordArray.copyOf(words)), flags);
  }

  public static Step then(Step first, Callback callback) {
    return new Then(first, callback);
  }

  private static Step scoped(Task task, EvalFlag[] flags) {
    return has(flags, EvalFlag.GLOBAL) ? new Global(task) : task;
  }

  private static boolean has(EvalFlag[] flags, EvalFlag wanted) {
    for (EvalFlag flag : flags) {
      if (flag == wanted) {
        return true;
      }
    }
    return false;
  }

  private static final class Eval extends Task {
    private final Value script;
    private final boolean direct;

    Eval(Value script, boolean direct) {
      this.script = script;
      this.direct = direct;
    }

    @Override
    public Step start(Core core) {
      return core.control().eval(script, direct);
    }
  }

  private static final class Expr extends Task {
    private final Value expression;

    Expr(Value expression) {
      this.expression = expression;
    }

    @Override
    public Step start(Core core) {
      return core.control().expr(expression);
    }
  }

  private static final class Invoke extends Task {
    private final @Nullable CommandEntry command;
    private final Words words;

    Invoke(@Nullable CommandEntry command, Words words) {
      this.command = command;
      this.words = words;
    }

    @Override
    public Step start(Core core) {
      return core.control().invoke(command, words);
    }
  }

  private static final class Global extends Task {
    private final Task task;

    Global(Task task) {
      this.task = task;
    }

    @Override
    public Step start(Core core) {
      return core.control().inFrame(core.globalFrame(), task);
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

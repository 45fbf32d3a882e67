package org.piniontcl.gogo;

import java.util.List;
import java.util.Objects;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.gogo.console.ShellException;

/**
 * Gogo's work on behalf of a script. It runs as a command of the session, under a passing name:
 * only so can its output be captured, and its job be found and interrupted.
 */
final class NestedJob implements Function {
  private final CommandSession session;
  private final Action action;
  private final boolean captures;
  private volatile @Nullable Job job;
  private volatile boolean abandoned;

  /** Gives the command's value in Gogo. */
  interface Action {
    @Nullable Object perform(CommandSession session) throws Exception;
  }

  /** With {@code captures}, the result is what the console would have shown. */
  NestedJob(CommandSession session, Action action, boolean captures) {
    this.session = session;
    this.action = action;
    this.captures = captures;
  }

  Value run() throws TclException {
    String name = "pinion_job_" + System.identityHashCode(this);
    session.put(name, this);
    try {
      return Conversions.toValue(session.execute(captures ? "(" + name + ")" : name));
    } catch (InterruptedException e) {
      abandon();
      Thread.currentThread().interrupt();
      throw new TclException("interrupted", "GOGO", "INTERRUPTED");
    } catch (TclException e) {
      throw e;
    } catch (Exception e) {
      throw toTclError(e);
    } finally {
      session.put(name, null);
    }
  }

  @Override
  public @Nullable Object execute(CommandSession caller, List<Object> none) throws Exception {
    job = Process.Utils.current().job();
    Object result = abandoned ? null : action.perform(caller);
    if (!captures) {
      return result;
    }
    if (result != null) {
      Process.Utils.current().out().println(caller.format(result, Converter.INSPECT));
    }
    return null;
  }

  private void abandon() {
    abandoned = true;
    Job started = job;
    if (started != null) {
      started.interrupt();
    }
  }

  private static TclException toTclError(Exception failure) {
    TclException own = failure instanceof ShellException shell ? shell.error() : null;
    if (own != null) {
      return new TclException(own.outcome().value(), own.errorCode());
    }
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    return new TclException(message, "GOGO", "ERROR", failure.getClass().getName());
  }
}

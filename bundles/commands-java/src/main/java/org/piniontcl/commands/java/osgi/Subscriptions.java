package org.piniontcl.commands.java.osgi;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.ThreadAccess;
import org.piniontcl.spi.service.Events;
import org.piniontcl.spi.service.ScriptHost;

/** What an interpreter's scripts follow in the framework, and how the news gets to them. */
final class Subscriptions {
  private static final String DEFAULT_ERROR_HANDLER = "::tcl::Bgerror";

  private final Session session;
  private final InterpInternals interp;
  private final Map<String, Runnable> endings = new LinkedHashMap<>();
  private long serial;

  /** Takes news from any thread. The arguments are made later, in the interpreter. */
  interface Subscriber {
    void tell(ThreadAccess.Work<List<Value>, TclException> arguments);
  }

  /** Starts to send news, and gives what ends that. */
  interface Source {
    Runnable subscribe(Subscriber subscriber) throws TclException;
  }

  Subscriptions(Session session) {
    this.session = session;
    this.interp = session.interp();
  }

  String newToken() {
    return "tracker" + ++serial;
  }

  /** Has the command called for each piece of news, and gives the token for {@link #end}. */
  String add(Value command, Source source) throws TclException {
    List<Value> prefix = session.commandPrefix(command);
    String token = newToken();
    ScriptHost host = ScriptHost.of(interp);
    Events loop = host != null && host.runsEventLoop() ? interp.service(Events.class) : null;
    endings.put(
        token, source.subscribe(arguments -> deliver(loop, () -> call(token, prefix, arguments))));
    return token;
  }

  /** Tells whether there was such a subscription. */
  boolean end(String token) {
    Runnable ending = endings.remove(token);
    if (ending != null) {
      OsgiPackage.unlessGone(ending);
    }
    return ending != null;
  }

  void endAll() {
    List.copyOf(endings.keySet()).forEach(this::end);
  }

  /** In a running loop news is an event, so that it does not break into another handler. */
  private void deliver(@Nullable Events loop, Runnable call) {
    if (loop == null) {
      interp.post(call);
      return;
    }
    loop.post(
        Value.empty()
            .then(
                (in, nothing) -> {
                  call.run();
                  return nothing;
                }));
  }

  private void call(
      String token, List<Value> prefix, ThreadAccess.Work<List<Value>, TclException> arguments) {
    try {
      if (endings.containsKey(token) && !interp.isClosed()) {
        List<Value> words = new ArrayList<>(prefix);
        words.addAll(arguments.perform());
        session.callbacks().invoke(words);
      }
    } catch (TclException failure) {
      report(failure);
    }
  }

  /** A background error, which cannot wait for an event loop that may never run. */
  void report(TclException failure) {
    if (failure.exitStatus().isPresent() || interp.isClosed()) {
      return;
    }
    Events events = interp.service(Events.class);
    ScriptHost host = ScriptHost.of(interp);
    if (events != null && host != null && host.runsEventLoop()) {
      events.backgroundError(failure.outcome());
    } else if (events == null || !handle(events.errorHandler(), failure)) {
      LogCommand.log(interp, Level.ERROR, "a callback failed: " + failure.errorInfo());
    }
  }

  /** Tells whether the script has a handler of its own, which has taken the error. */
  private boolean handle(Value handler, TclException failure) {
    if (handler.toString().equals(DEFAULT_ERROR_HANDLER)
        && interp.findCommand("::bgerror").isEmpty()) {
      return false;
    }
    try {
      List<Value> words = new ArrayList<>(handler.asList());
      Collections.addAll(words, failure.outcome().value(), failure.outcome().options());
      session.callbacks().invoke(words);
      return true;
    } catch (TclException handlerFailed) {
      return false;
    }
  }
}

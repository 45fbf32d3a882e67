package org.piniontcl.commands.io.http;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Events;

/** Starts and cancels the exchanges of one interpreter. Run it to cancel them all. */
final class HttpCommands implements Runnable {
  private final Map<Long, Exchange> exchanges = new HashMap<>();
  private @Nullable Clients clients;
  private long lastId;

  /**
   * Sends a request, and gives the number that cancels it.
   *
   * @param request see {@link Request}
   * @param callback see {@link Exchange}
   */
  @TclCommand(value = "::tcl::http::send", safe = false)
  long send(InterpInternals interp, Value request, List<Value> callback) throws TclException {
    Events events = interp.service(Events.class);
    if (events == null) {
      throw new TclException("the event loop is not installed", "TCL", "UNSUPPORTED");
    }
    if (clients == null) {
      clients = new Clients();
    }
    long id = ++lastId;
    Exchange exchange = new Exchange(events, callback, () -> exchanges.remove(id));
    Request parsed = Request.of(request.asDict());
    exchange.start(clients.through(parsed.proxy()), parsed);
    exchanges.put(id, exchange);
    return id;
  }

  @TclCommand(value = "::tcl::http::cancel", safe = false)
  void cancel(long id) {
    Exchange exchange = exchanges.get(id);
    if (exchange != null) {
      exchange.cancel();
    }
  }

  @Override
  public void run() {
    for (Exchange exchange : List.copyOf(exchanges.values())) {
      exchange.cancel();
    }
    clients = null;
  }
}

package org.piniontcl.commands.io.http;

import java.io.EOFException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.channels.UnresolvedAddressException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.service.Events;

/**
 * One request under way. The client's threads report on it, and the event loop passes each report
 * to a callback: {@code sent count}, {@code head code headers}, {@code data bytes}, and last {@code
 * done}, {@code eof} or {@code failed message errorCode}. More of the body is asked for only when
 * the callback has taken the last, so a slow script holds back the server.
 */
final class Exchange implements Flow.Subscriber<List<ByteBuffer>> {
  private final Events events;
  private final List<Value> callback;
  private final Runnable onEnd;
  private @Nullable CompletableFuture<?> response;
  private volatile Flow.@Nullable Subscription subscription;
  private volatile boolean ended;

  Exchange(Events events, List<Value> callback, Runnable onEnd) {
    this.events = events;
    this.callback = callback;
    this.onEnd = onEnd;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Every failure reaches finish.
  void start(HttpClient client, Request request) throws TclException {
    HttpRequest built = request.build(count -> report(() -> {}, "sent", Value.of(count)));
    response = client.sendAsync(built, this::receive);
    response.whenComplete((result, failure) -> finish(failure));
  }

  /** Ends the exchange. The callback hears no more of it. */
  void cancel() {
    end();
    Flow.Subscription body = subscription;
    if (body != null) {
      body.cancel();
    }
    if (response != null) {
      response.cancel(true);
    }
  }

  @Override
  public void onSubscribe(Flow.Subscription body) {
    subscription = body;
    askForMore();
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    ByteBuffer all = ByteBuffer.allocate(buffers.stream().mapToInt(ByteBuffer::remaining).sum());
    buffers.forEach(all::put);
    report(this::askForMore, "data", BytesValue.wrap(all.array()));
  }

  @Override
  public void onError(Throwable failure) {
    finish(failure);
  }

  @Override
  public void onComplete() {
    // The response's future tells of this too.
  }

  private HttpResponse.BodySubscriber<Void> receive(HttpResponse.ResponseInfo head) {
    List<String> headers = new ArrayList<>();
    head.headers()
        .map()
        .forEach(
            (name, values) ->
                values.forEach(
                    value -> Collections.addAll(headers, name.toLowerCase(Locale.ROOT), value)));
    report(() -> {}, "head", Value.of(head.statusCode()), ListValue.ofStrings(headers));
    return HttpResponse.BodySubscribers.fromSubscriber(this);
  }

  private void askForMore() {
    Flow.Subscription body = subscription;
    if (body != null) {
      body.request(1);
    }
  }

  private void finish(@Nullable Throwable failure) {
    if (failure == null) {
      report(this::end, "done");
    } else if (causeOf(failure, SSLException.class) == null
        && causeOf(failure, EOFException.class) != null) {
      report(this::end, "eof");
    } else {
      TclException error = errorFor(failure);
      report(this::end, "failed", Value.of(error.getMessage()), error.errorCode());
    }
  }

  private void end() {
    ended = true;
    onEnd.run();
  }

  private void report(Runnable afterwards, String event, Value... details) {
    List<Value> words = new ArrayList<>(callback);
    words.add(Value.of(event));
    Collections.addAll(words, details);
    events.post(
        Value.empty()
            .then((interp, start) -> ended ? start : Step.invoke(words))
            .then(
                (interp, outcome) -> {
                  afterwards.run();
                  return outcome;
                }));
  }

  private static TclException errorFor(Throwable failure) {
    if (causeOf(failure, UnresolvedAddressException.class) != null) {
      return PosixError.EHOSTUNREACH.error("couldn't open socket");
    }
    ConnectException refusal = causeOf(failure, ConnectException.class);
    if (refusal != null) {
      return refusal.getMessage() == null
          ? PosixError.ECONNREFUSED.error("connect failed")
          : PosixError.error("connect failed", refusal);
    }
    SSLException insecure = causeOf(failure, SSLException.class);
    if (insecure != null) {
      return new TclException("secure connection failed: " + innermost(insecure), "HTTP", "TLS");
    }
    return new TclException(
        "error reading the response: " + innermost(failure), "HTTP", "RESPONSE");
  }

  private static <T extends Throwable> @Nullable T causeOf(Throwable failure, Class<T> kind) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (kind.isInstance(cause)) {
        return kind.cast(cause);
      }
    }
    return null;
  }

  /** The message of the first cause, as the others repeat it after the names of Java classes. */
  private static String innermost(Throwable failure) {
    String message = "unknown reason";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      message = Objects.requireNonNullElse(cause.getMessage(), message);
    }
    return message;
  }
}

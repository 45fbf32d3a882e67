package org.piniontcl.tls;

import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** A channel's {@code -command}, if it has one. An error in it is a background error. */
final class Callback {
  private final Interp interp;
  private final List<Value> prefix;
  private final String channel;

  Callback(Interp interp, Settings settings, String channel) throws TclException {
    this.interp = interp;
    this.prefix = settings.value("-command").orElse(Value.empty()).asList();
    this.channel = channel;
  }

  void handshake(String stage, String message) {
    call("info", Value.of("handshake"), Value.of(stage), Value.of(message));
  }

  void error(String message) {
    call("error", Value.of(message));
  }

  /**
   * Whether to accept a certificate.
   *
   * @param fault why the chain fails its checks, if it does
   * @param otherwise the answer, unless the script returns 0 or 1
   */
  boolean accepts(
      int depth, X509Certificate certificate, @Nullable String fault, boolean otherwise) {
    if (prefix.isEmpty()) {
      return otherwise;
    }
    Value description = Value.dict(Status.of(certificate));
    return call(
            "verify",
            Value.of(depth),
            description,
            Value.of(fault == null),
            Value.of(fault == null ? "" : fault))
        .map(answer -> answer.equals("1") || (otherwise && !answer.equals("0")))
        .orElse(false);
  }

  private Optional<String> call(String event, Value... details) {
    if (prefix.isEmpty() || interp.isClosed()) {
      return Optional.empty();
    }
    List<Value> words = new ArrayList<>(prefix);
    words.add(Value.of(event));
    words.add(Value.of(channel));
    words.addAll(List.of(details));
    try {
      return Optional.of(interp.invoke(words, EvalFlag.GLOBAL).toString());
    } catch (TclException failure) {
      interp.events().backgroundError(failure.outcome());
      return Optional.empty();
    }
  }
}

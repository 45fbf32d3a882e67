package org.piniontcl.tls;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** The options of {@code tls::import}. An empty value is as good as none. */
final class Settings {
  private static final Set<String> FLAGS =
      Set.of(
          "-autoservername",
          "-request",
          "-require",
          "-server",
          "-ssl2",
          "-ssl3",
          "-tls1",
          "-tls1.1",
          "-tls1.2",
          "-tls1.3");
  private static final Set<String> OTHERS =
      Set.of(
          "-cadir",
          "-cafile",
          "-cert",
          "-certfile",
          "-cipher",
          "-command",
          "-dhparams",
          "-key",
          "-keyfile",
          "-model",
          "-password",
          "-servername");

  private final Map<String, Value> values;

  private Settings(Map<String, Value> values) {
    this.values = values;
  }

  static Settings of(List<Value> words) throws TclException {
    Map<String, Value> values = new HashMap<>();
    for (int i = 0; i < words.size(); i += 2) {
      String option = words.get(i).toString();
      if (!FLAGS.contains(option) && !OTHERS.contains(option)) {
        throw unknown(option);
      } else if (i + 1 == words.size()) {
        throw noValue(option);
      } else if (FLAGS.contains(option)) {
        values.put(option, Value.of(words.get(i + 1).asBoolean()));
      } else {
        values.put(option, words.get(i + 1));
      }
    }
    values.values().removeIf(value -> value.toString().isEmpty());
    return new Settings(values);
  }

  private static TclException unknown(String option) {
    TreeSet<String> names = new TreeSet<>(FLAGS);
    names.addAll(OTHERS);
    String choices = String.join(", ", names.headSet(names.last())) + ", or " + names.last();
    return new TclException(
        "bad option \"" + option + "\": must be " + choices,
        "TCL",
        "LOOKUP",
        "INDEX",
        "option",
        option);
  }

  static TclException noValue(String option) {
    return new TclException(
        "no argument given for " + option + " option", "TCL", "ARGUMENT", "MISSING");
  }

  /** These settings, and those of a {@code -model} for the rest. Its peer's name is its own. */
  Settings modelledOn(Settings model) {
    Map<String, Value> merged = new HashMap<>(model.values);
    merged.keySet().removeAll(Set.of("-server", "-servername"));
    merged.putAll(values);
    return new Settings(merged);
  }

  Optional<Value> value(String option) {
    return Optional.ofNullable(values.get(option));
  }

  boolean hasAny(String... options) {
    return List.of(options).stream().anyMatch(values::containsKey);
  }

  boolean flag(String option, boolean otherwise) {
    return value(option).map(value -> value.toString().equals("1")).orElse(otherwise);
  }

  boolean isServer() {
    return flag("-server", false);
  }

  /** Whether a certificate that fails its checks ends the handshake. */
  boolean checksPeer() {
    return flag("-require", flag("-request", true));
  }

  /** A server asks only if the script shows an interest, as a browser would prompt its user. */
  boolean asksForClientCertificate() {
    return flag("-request", hasAny("-cadir", "-cafile", "-command", "-require"));
  }
}

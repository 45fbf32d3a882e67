package org.piniontcl.tls;

import org.piniontcl.api.Value;

/**
 * The server that a client means to reach.
 *
 * @param host the name or address that its certificate must have; empty if that is not known
 * @param port with the host, it finds a session to resume; -1 if it is not known
 */
record Peer(String host, int port) {
  static final Peer UNKNOWN = new Peer("", -1);

  static Peer of(Value host, Value port) {
    String digits = port.toString();
    return new Peer("", digits.matches("[0-9]{1,5}") ? Integer.parseInt(digits) : -1).named(host);
  }

  /** A certificate has names without the dot that ends an absolute one. */
  Peer named(Value name) {
    return new Peer(name.toString().replaceFirst("\\.$", ""), port);
  }

  boolean hasName() {
    return !host.matches("[0-9.]*|.*:.*");
  }
}

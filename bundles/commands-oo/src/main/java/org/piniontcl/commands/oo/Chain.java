package org.piniontcl.commands.oo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** The implementations that one call passes through, by way of {@code next}: filters first. */
final class Chain {
  static final Chain EMPTY = new Chain(Kind.METHOD, List.of(), false);

  /** Why the methods are called. */
  enum Kind {
    METHOD,
    UNKNOWN,
    CONSTRUCTOR,
    DESTRUCTOR;

    /** What messages call such a method. */
    String noun() {
      return this == UNKNOWN ? "method" : name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One implementation.
   *
   * @param filterDeclarer who asked for it as a filter, if it is one
   */
  record Link(Method method, @Nullable Definitions filterDeclarer) {
    boolean isFilter() {
      return filterDeclarer != null;
    }
  }

  final Kind kind;

  /** Whether the call came through the object's public command. */
  final boolean exportedOnly;

  final boolean hasFilters;

  private final Link[] links;

  Chain(Kind kind, List<Link> links, boolean exportedOnly) {
    this.kind = kind;
    this.links = links.toArray(new Link[0]);
    this.exportedOnly = exportedOnly;
    this.hasFilters = !links.isEmpty() && links.get(0).isFilter();
  }

  boolean isEmpty() {
    return links.length == 0;
  }

  int size() {
    return links.length;
  }

  Link link(int index) {
    return links[index];
  }

  /** The first implementation after the filters. */
  Method target() {
    int index = 0;
    while (links[index].isFilter()) {
      index++;
    }
    return links[index].method;
  }

  /** The list of {@code info object call}. */
  Value describe() {
    List<Value> descriptions = new ArrayList<>();
    for (Link link : links) {
      Definitions declarer = link.method.declarer();
      descriptions.add(
          Value.list(
              Value.of(role(link)),
              Value.of(link.method.name()),
              declarer.scope == Definitions.Scope.OBJECT
                  ? Value.of("object")
                  : declarer.owner.name(),
              Value.of(link.method.implementation().type())));
    }
    return Value.list(descriptions);
  }

  private String role(Link link) {
    if (link.isFilter()) {
      return "filter";
    }
    if (kind == Kind.UNKNOWN) {
      return "unknown";
    }
    return link.method.isPrivate() ? "private" : "method";
  }
}

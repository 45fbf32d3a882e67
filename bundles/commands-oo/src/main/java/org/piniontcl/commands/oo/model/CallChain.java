package org.piniontcl.commands.oo.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** The implementations that one call passes through, by way of {@code next}: filters first. */
public final class CallChain {
  static final CallChain EMPTY = new CallChain(Kind.METHOD, List.of(), false);

  /** Why the methods are called. */
  public enum Kind {
    METHOD,
    UNKNOWN,
    CONSTRUCTOR,
    DESTRUCTOR;

    /** What messages call such a method. */
    public String noun() {
      return this == UNKNOWN ? "method" : name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One implementation.
   *
   * @param filterDeclarer who asked for it as a filter, if it is one
   */
  public record Link(Method method, @Nullable Definitions filterDeclarer) {
    public boolean isFilter() {
      return filterDeclarer != null;
    }
  }

  public final Kind kind;

  /** Whether the call came through the object's public command. */
  public final boolean exportedOnly;

  public final boolean hasFilters;

  private final Link[] links;

  CallChain(Kind kind, List<Link> links, boolean exportedOnly) {
    this.kind = kind;
    this.links = links.toArray(new Link[0]);
    this.exportedOnly = exportedOnly;
    this.hasFilters = !links.isEmpty() && links.get(0).isFilter();
  }

  public boolean isEmpty() {
    return links.length == 0;
  }

  public int size() {
    return links.length;
  }

  public Link link(int index) {
    return links[index];
  }

  /** The first implementation after the filters. */
  public Method target() {
    int index = 0;
    while (links[index].isFilter()) {
      index++;
    }
    return links[index].method;
  }

  /** The list of {@code info object call}. */
  public Value describe() {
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

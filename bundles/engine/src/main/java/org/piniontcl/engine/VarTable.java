package org.piniontcl.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Elements;
import org.piniontcl.api.internal.HashOrder;

/** The variables of a namespace, the elements of an array, or a frame's unnamed locals. */
final class VarTable implements Elements {
  private final Map<String, Var> members = new LinkedHashMap<>();

  /** The {@link NamespaceNode} or array {@link Var} that it belongs to. */
  private final @Nullable Object owner;

  private int peakSize;
  private @Nullable Value defaultValue;
  private @Nullable Object searches;

  /** False spares a procedure's return the walk over its arrays. */
  boolean everTraced;

  /** Set when its namespace can no longer be found by name. */
  boolean cutOff;

  VarTable(@Nullable Object owner) {
    this.owner = owner;
  }

  boolean isArray() {
    return owner instanceof Var;
  }

  @Nullable Var array() {
    return owner instanceof Var array ? array : null;
  }

  Collection<Var> members() {
    return members.values();
  }

  /** The full name of a member, if it lives in a namespace. */
  @Nullable String qualify(String member) {
    if (owner instanceof NamespaceNode namespace) {
      return namespace.qualify(member);
    }
    String array = owner instanceof Var v && v.home != null ? v.home.qualify(v.name) : null;
    return array == null ? null : array + "(" + member + ")";
  }

  boolean isInNamespace() {
    return owner instanceof NamespaceNode
        || (owner instanceof Var array && array.home != null && array.home.isInNamespace());
  }

  @Nullable Var find(String name, boolean create) {
    return create ? make(name) : members.get(name);
  }

  Var make(String name) {
    Var member = members.get(name);
    if (member == null) {
      member = new Var(name, this);
      members.put(name, member);
      peakSize = Math.max(peakSize, members.size());
      searches = null;
    }
    return member;
  }

  void remove(Var member) {
    members.remove(member.name, member);
    member.flags |= Var.GONE;
  }

  List<Var> inOrder() {
    List<Var> ordered = new ArrayList<>(members.size());
    for (String name : HashOrder.of(members.keySet(), peakSize)) {
      ordered.add(members.get(name));
    }
    return ordered;
  }

  /** The members in the order that their traces should run in. */
  List<Var> forDeletion() {
    return everTraced ? inOrder() : new ArrayList<>(members.values());
  }

  void deleteAll(Interpreter interp) {
    while (!members.isEmpty()) {
      for (Var member : forDeletion()) {
        member.hold();
        member.discard(interp, Objects.requireNonNullElse(qualify(member.name), member.name));
        remove(member);
      }
    }
  }

  @Override
  public List<String> keys() {
    List<String> keys = HashOrder.of(members.keySet(), peakSize);
    if (size() < keys.size()) {
      keys.removeIf(key -> !make(key).isSet());
    }
    return keys;
  }

  @Override
  public boolean contains(String key) {
    Var member = members.get(key);
    return member != null && member.isSet();
  }

  @Override
  public int size() {
    int size = 0;
    for (Var member : members.values()) {
      size += member.isSet() ? 1 : 0;
    }
    return size;
  }

  @Override
  public @Nullable Value defaultValue() {
    return defaultValue;
  }

  @Override
  public void setDefaultValue(@Nullable Value value) {
    defaultValue = value;
  }

  @Override
  public @Nullable Object searches() {
    return searches;
  }

  @Override
  public void setSearches(@Nullable Object current) {
    searches = current;
  }
}

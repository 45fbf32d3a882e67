package org.piniontcl.engine.variable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Value;
import org.piniontcl.spi.scope.Elements;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.HashOrder;

/** The variables of a namespace, the elements of an array, or a frame's unnamed locals. */
public final class VarTable extends VarIndex implements Elements {

  /** The {@link Namespace} or array {@link Var} that it belongs to. */
  private final @Nullable Object owner;

  private int peakSize;
  private @Nullable Value defaultValue;
  private @Nullable Object searches;

  /** False spares a procedure's return the walk over its arrays. */
  boolean everTraced;

  /** Set when its namespace can no longer be found by name. */
  public boolean cutOff;

  public VarTable(@Nullable Object owner) {
    this.owner = owner;
  }

  boolean isArray() {
    return owner instanceof Var;
  }

  @Nullable Var array() {
    return owner instanceof Var array ? array : null;
  }

  /** The full name of a member, if it lives in a namespace. */
  public @Nullable String qualify(String member) {
    if (owner instanceof Namespace namespace) {
      return namespace.qualify(member);
    }
    String array = owner instanceof Var v && v.home != null ? v.home.qualify(v.name) : null;
    return array == null ? null : array + "(" + member + ")";
  }

  public boolean isInNamespace() {
    return owner instanceof Namespace
        || (owner instanceof Var array && array.home != null && array.home.isInNamespace());
  }

  public @Nullable Var find(String name, boolean create) {
    return create ? make(name) : get(name);
  }

  public Var make(String name) {
    Var member = get(name);
    return member != null ? member : create(name);
  }

  private Var create(String name) {
    Var member = new Var(name, this);
    add(member);
    peakSize = Math.max(peakSize, count());
    searches = null;
    return member;
  }

  void remove(Var member) {
    drop(member);
    member.flags |= Var.GONE;
  }

  public List<Var> inOrder() {
    List<Var> ordered = new ArrayList<>(count());
    for (String name : namesInOrder()) {
      ordered.add(make(name));
    }
    return ordered;
  }

  private List<String> namesInOrder() {
    List<String> names = new ArrayList<>(count());
    for (Var member : members()) {
      names.add(member.name);
    }
    return HashOrder.of(names, peakSize);
  }

  /** The members in the order that their traces should run in. */
  List<Var> forDeletion() {
    return everTraced ? inOrder() : members();
  }

  public void deleteAll(Interp interp) {
    while (count() > 0) {
      for (Var member : forDeletion()) {
        member.hold();
        member.discard(interp, Objects.requireNonNullElse(qualify(member.name), member.name));
        remove(member);
      }
    }
  }

  @Override
  public List<String> keys() {
    List<String> keys = namesInOrder();
    if (size() < keys.size()) {
      keys.removeIf(key -> !make(key).isSet());
    }
    return keys;
  }

  @Override
  public boolean contains(String key) {
    Var member = get(key);
    return member != null && member.isSet();
  }

  @Override
  public int size() {
    return countSet();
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

package org.piniontcl.commands.oo.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/**
 * An entry in a table of methods.
 *
 * @param body null if the entry only exports or unexports what is inherited
 */
public record Method(
    String name, Definitions declarer, Visibility visibility, @Nullable MethodBody body) {
  static final String CONSTRUCTOR = "<constructor>";
  static final String DESTRUCTOR = "<destructor>";
  public static final String CLONED = "<cloned>";
  public static final String UNKNOWN = "unknown";

  public MethodBody implementation() {
    return Objects.requireNonNull(body);
  }

  boolean isPrivate() {
    return visibility == Visibility.PRIVATE;
  }

  /** The name of the declarer, and the name of the method. */
  public Value describe() {
    return Value.list(declarer.owner.name(), Value.of(name));
  }
}

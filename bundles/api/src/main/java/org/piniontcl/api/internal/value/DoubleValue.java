package org.piniontcl.api.internal.value;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.parser.NumberSyntax;

/** A floating-point number, spelt with the fewest digits that tell it from all others. */
public final class DoubleValue extends Value {
  public final double value;
  private @Nullable String string;

  public DoubleValue(double value) {
    this.value = value;
  }

  @Override
  public String toString() {
    String known = string;
    if (known == null) {
      known = NumberSyntax.format(value);
      string = known;
    }
    return known;
  }
}

package org.piniontcl.api.internal.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.parser.internal.BigIntegers;

/** An integer that does not fit in a long. {@link Numbers#valueOf} makes them. */
public final class BigValue extends Value {
  public final BigInteger value;
  private @Nullable String string;

  BigValue(BigInteger value) {
    this.value = value;
  }

  @Override
  public String toString() {
    String known = string;
    if (known == null) {
      known = BigIntegers.toString(value, 10);
      string = known;
    }
    return known;
  }
}

package org.piniontcl.api.internal.value;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** A value that is not a number, and so has room to remember what it was compiled to. */
public abstract class CachingValue extends Value {
  private @Nullable Object form;

  CachingValue() {}

  /** The bytecode, regular expression or the like that any thread set last. */
  public final @Nullable Object form() {
    return form;
  }

  /** Keeps a compiled form. Other threads may see it at once, so its fields should be final. */
  public final void setForm(@Nullable Object compiled) {
    form = compiled;
  }

  /** The same value as a plain string, which keeps all that was parsed from it. */
  abstract StringValue text();
}

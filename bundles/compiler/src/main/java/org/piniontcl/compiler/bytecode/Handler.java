package org.piniontcl.compiler.bytecode;

import org.jspecify.annotations.Nullable;

/**
 * Where the outcomes that are not a success go, within an inlined loop, {@code catch} or {@code
 * subst}.
 */
public sealed interface Handler {
  @Nullable Handler outer();

  /** How many values stay on the stack. */
  int depth();

  /** Takes {@code break}, and {@code continue} if it has a label for it. */
  record Loop(@Nullable Handler outer, int depth, Label onBreak, @Nullable Label onContinue)
      implements Handler {}

  /** Takes every outcome that can be caught, and pushes it. */
  record Catch(@Nullable Handler outer, int depth, Label onOutcome) implements Handler {}

  /** Takes every outcome but an error from one piece of the text of {@code subst}. */
  record Substitution(@Nullable Handler outer, int depth, Label onPiece, Label onBreak)
      implements Handler {}
}

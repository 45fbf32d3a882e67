package org.piniontcl.engine.error;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.engine.trampoline.ScriptActivation;
import org.piniontcl.engine.trampoline.Trampoline;

/** Tells where an interpreter's running scripts stand in their files. */
public final class Locator {
  final Trampoline trampoline;
  final @Nullable Locator parent;

  /** Whether scripts are located even after a procedure has passed them on. */
  public boolean debugsFrames;

  public Locator(Trampoline trampoline, @Nullable Locator parent) {
    this.trampoline = trampoline;
    this.parent = parent;
  }

  /** Where a value stands, if it is a constant word of the command that is running. */
  public @Nullable Location locate(Value word) {
    return new LocationSearch(this, word).from(trampoline.now.top);
  }

  public @Nullable Location locationOf(ScriptActivation script) {
    return script.isBody()
        ? LocationSearch.locationOfBody(script)
        : new LocationSearch(this, script.script()).from(script.caller);
  }
}

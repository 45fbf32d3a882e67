package org.piniontcl.engine.tiering;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.trampoline.JavaFailures;
import org.piniontcl.engine.trampoline.Trampoline;

/** An interpreter's code generator, and the programs that hold code of its making. */
public final class GeneratedCode {
  final Trampoline trampoline;
  public final SafePoints safePoints;
  public final JavaFailures failures;
  public final SpilledLocals spilled = new SpilledLocals();
  @Nullable CodeGenerator generator;

  /** Weak, so that a dead procedure's classes are collected. */
  private final Set<Tiering> holders = Collections.newSetFromMap(new WeakHashMap<>());

  public GeneratedCode(Trampoline trampoline, SafePoints safePoints, JavaFailures failures) {
    this.trampoline = trampoline;
    this.safePoints = safePoints;
    this.failures = failures;
  }

  void add(Tiering holder) {
    holders.add(holder);
  }

  public void setGenerator(@Nullable CodeGenerator replacement) {
    generator = replacement;
    for (Tiering holder : holders) {
      holder.dropCode();
    }
    holders.clear();
  }

  /** Compiled code must neither call a command that has changed, nor keep its classes. */
  public void dropCallersOf(NamespaceCommand command) {
    for (Tiering holder : holders) {
      if (holder.profile != null && holder.profile.linked.contains(command)) {
        holder.dropCode();
      }
    }
  }
}

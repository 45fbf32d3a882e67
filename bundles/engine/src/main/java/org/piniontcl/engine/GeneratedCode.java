package org.piniontcl.engine;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** An interpreter's code generator, and the programs that hold code of its making. */
final class GeneratedCode {
  @Nullable CodeGenerator generator;

  /** Weak, so that a dead procedure's classes are collected. */
  private final Set<Tiering> holders = Collections.newSetFromMap(new WeakHashMap<>());

  void add(Tiering holder) {
    holders.add(holder);
  }

  void setGenerator(@Nullable CodeGenerator replacement) {
    generator = replacement;
    for (Tiering holder : holders) {
      holder.dropCode();
    }
    holders.clear();
  }

  /** Compiled code must neither call a command that has changed, nor keep its classes. */
  void dropCallersOf(Entry command) {
    for (Tiering holder : holders) {
      if (holder.profile != null && holder.profile.linked.contains(command)) {
        holder.dropCode();
      }
    }
  }
}

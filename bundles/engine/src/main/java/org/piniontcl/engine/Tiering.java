package org.piniontcl.engine;

import org.jspecify.annotations.Nullable;

/** Decides when one program is profiled, compiled, and compiled again. */
final class Tiering {
  /** The share of the way to being hot that passes before profiling starts. */
  private static final int UNPROFILED_PART = 4;

  /** Misses at one place that make it the interpreter's for good. */
  private static final int HOPELESS = 256;

  private static final int FIRST_PATIENCE = 8;
  private static final int MAX_COMPILATIONS = 12;

  @Nullable Profile profile;

  private final Program program;
  private final Interpreter interp;
  private @Nullable CompiledCode @Nullable [] entries;
  private int @Nullable [] misses;
  private int heat;
  private int compilations;
  private int patience;

  Tiering(Program program, Interpreter interp) {
    this.program = program;
    this.interp = interp;
  }

  @Nullable CompiledCode entry(int pc) {
    @Nullable CompiledCode[] known = entries;
    return known == null ? null : known[pc];
  }

  /** Counts a call or a turn of a loop. */
  void warm() {
    CodeGenerator generator = interp.generated.generator;
    if (entries == null && generator != null && heat++ >= generator.threshold() / UNPROFILED_PART) {
      promote(generator);
    }
  }

  private void promote(CodeGenerator generator) {
    if (profile == null) {
      profile = new Profile(program);
    }
    if (heat <= generator.threshold()) {
      return;
    }
    int length = program.bytecode.instructions().length;
    try {
      entries = compilations < MAX_COMPILATIONS ? generator.generate(profile) : null;
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      // The interpreter means the same, so only the log need hear of it.
      JavaFailures.toError(failure, null);
    }
    if (entries == null) {
      entries = new CompiledCode[length];
      profile = null;
    } else {
      profile.changed = false;
    }
    misses = new int[length];
    patience = generator.threshold() == 0 ? 1 << compilations : FIRST_PATIENCE << compilations;
    compilations++;
    interp.generated.add(this);
  }

  /** Counts a way out of compiled code that was not planned. */
  void missed(int pc) {
    if (misses == null || profile == null) {
      return;
    }
    if (++misses[pc] >= HOPELESS && !profile.changed) {
      profile.abandon(pc);
    }
    if (--patience < 0 && profile.changed) {
      entries = null;
    }
  }

  void dropCode() {
    entries = null;
    profile = null;
    misses = null;
    heat = 0;
    compilations = 0;
  }
}

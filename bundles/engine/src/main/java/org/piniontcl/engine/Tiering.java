package org.piniontcl.engine;

import org.jspecify.annotations.Nullable;

/** Decides when one program is profiled, compiled, and compiled again. */
final class Tiering {
  /** Most scripts run once, and should not pay for a profile. */
  private static final int UNPROFILED_RUNS = 2;

  /** Misses at one place that make it the interpreter's for good. */
  private static final int HOPELESS = 256;

  /** The share of the threshold in further calls that makes a frameless version worth trying. */
  private static final int PURE_PART = 32;

  /**
   * The share of the threshold in misses that calls for new code, which must then earn HotSpot's
   * attention all over again.
   */
  private static final int PATIENCE_PART = 5;

  /** Until then, code that has never run is left out, since the profile says nothing of it. */
  private static final int SPARING_COMPILATIONS = 6;

  private static final int MAX_COMPILATIONS = 12;

  @Nullable Profile profile;

  private final Program program;
  private final Interpreter interp;
  private @Nullable CompiledCode @Nullable [] entries;
  private int @Nullable [] misses;
  private @Nullable PureProcedure pure;
  private int callsSinceCompiled;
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
    if (entries == null
        && generator != null
        && heat++ >= Math.min(UNPROFILED_RUNS, generator.threshold())) {
      promote(generator);
    }
  }

  /** Counts a call, and gives the frameless version if there is one for this namespace. */
  @Nullable PureProcedure pure(NamespaceNode namespace, int parameters) {
    PureProcedure known = pure;
    if (known == null) {
      CodeGenerator generator = interp.generated.generator;
      if (entries == null
          || generator == null
          || callsSinceCompiled++ < generator.threshold() / PURE_PART) {
        return null;
      }
      known = purify(namespace, parameters);
    }
    return known != null && known.isUsableIn(namespace) ? known : null;
  }

  boolean isPureIn(NamespaceNode namespace) {
    return pure != null && pure.isUsableIn(namespace);
  }

  /** Tries, once for each compilation, to make the frameless version. */
  @Nullable PureProcedure purify(NamespaceNode namespace, int parameters) {
    CodeGenerator generator = interp.generated.generator;
    if (pure == null && generator != null && profile != null) {
      PureProcedure attempt = new PureProcedure(program, namespace, parameters);
      pure = attempt;
      interp.generated.add(this);
      try {
        attempt.setCode(generator.generatePure(profile, attempt));
      } catch (RuntimeException | LinkageError | StackOverflowError failure) {
        interp.failures.toError(failure, null);
      }
    }
    return pure;
  }

  private void promote(CodeGenerator generator) {
    if (profile == null) {
      profile = new Profile(program);
    }
    if (heat <= generator.threshold()) {
      return;
    }
    profile.sparing = generator.threshold() > 0 && compilations < SPARING_COMPILATIONS;
    int length = program.bytecode.instructions().length;
    try {
      entries = compilations < MAX_COMPILATIONS ? generator.generate(profile) : null;
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      // The interpreter means the same, so only the log need hear of it.
      interp.failures.toError(failure, null);
    }
    if (entries == null) {
      entries = new CompiledCode[length];
      profile = null;
    } else {
      profile.changed = false;
    }
    pure = null;
    callsSinceCompiled = 0;
    misses = new int[length];
    patience = (generator.threshold() / PATIENCE_PART + 1) << compilations;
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
    pure = null;
    misses = null;
    heat = 0;
    compilations = 0;
  }
}

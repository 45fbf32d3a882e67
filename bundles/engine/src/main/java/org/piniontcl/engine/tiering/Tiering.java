package org.piniontcl.engine.tiering;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.piniontcl.engine.namespace.NamespaceNode;

/** Decides when one program is profiled, compiled, and compiled again. */
public final class Tiering {
  /** Without a generator, it looks for one again after this many runs. */
  private static final int IDLE_RUNS = 1000;

  /** Guard failures at one place that make it the interpreter's for good. */
  private static final int HOPELESS = 256;

  /** The share of the threshold in guard failures that calls for new code. */
  private static final int PATIENCE_PART = 5;

  /** Until then, code that has never run is left out, since the profile says nothing of it. */
  private static final int SPARING_COMPILATIONS = 6;

  private static final int MAX_COMPILATIONS = 12;

  public @Nullable Profile profile;

  /** False while it is known that {@link #pure} would give nothing. */
  public boolean mayBePure;

  /** The code for the first instruction. */
  public @Nullable CompiledCode start;

  /** The instructions that have run. */
  public final BitSet reached = new BitSet(0);

  private final Program program;
  private final GeneratedCode generated;
  private @Nullable CompiledCode @Nullable [] entries;
  private int[] failures = {};

  /** For each instruction, the region that it is in. */
  private CompiledRegion[] regions = {};

  private @Nullable PureProcedure pure;
  private int callsSinceCompiled;

  /** The calls and turns of loops so far, once {@link #countdown} has run out. */
  private long heat;

  private int countdown;

  Tiering(Program program, GeneratedCode generated) {
    this.program = program;
    this.generated = generated;
  }

  public @Nullable CompiledCode entry(int pc) {
    @Nullable CompiledCode[] known = entries;
    return known == null ? null : known[pc];
  }

  /** Counts a call, or a turn of the loop at this instruction. Tells if other code may be due. */
  public boolean warm(int pc) {
    return --countdown < 0 && review(pc);
  }

  private boolean review(int pc) {
    CodeGenerator generator = generated.generator;
    if (entries != null) {
      countdown = 0;
      return true;
    } else if (generator == null) {
      countdown = IDLE_RUNS;
      return false;
    }
    if (profile == null) {
      long due = heat == 0 ? generator.threshold() : generator.payback(program, pc);
      if (due > heat) {
        // What is hot may change, so it looks again once the count has doubled.
        countdown =
            (int) Math.min(Math.min(due - heat, heat + generator.threshold()), Integer.MAX_VALUE);
        heat += countdown;
        return false;
      }
      profile = new Profile(program);
      generated.add(this);
      countdown = generator.threshold();
    }
    if (countdown <= 0) {
      promote(generator, profile);
    }
    return true;
  }

  /** Counts a call, and gives the frameless version if there is one for this namespace. */
  public @Nullable PureProcedure pure(NamespaceNode namespace, int parameters) {
    PureProcedure known = pure;
    if (known == null) {
      CodeGenerator generator = generated.generator;
      if (entries == null || generator == null || callsSinceCompiled++ < generator.threshold()) {
        return null;
      }
      known = purify(namespace, parameters);
    }
    mayBePure = known == null || known.hasCode();
    return known != null && known.isUsableIn(namespace) ? known : null;
  }

  boolean isPureIn(NamespaceNode namespace) {
    return pure != null && pure.isUsableIn(namespace);
  }

  /** Tries, once for each compilation, to make the frameless version. */
  @Nullable PureProcedure purify(NamespaceNode namespace, int parameters) {
    CodeGenerator generator = generated.generator;
    if (pure == null && generator != null && profile != null) {
      PureProcedure attempt = new PureProcedure(program, profile, namespace, parameters);
      pure = attempt;
      generated.add(this);
      try {
        attempt.setCode(generator.generatePure(profile, attempt));
      } catch (RuntimeException | LinkageError | StackOverflowError failure) {
        generated.failures.toError(failure, null);
      }
    }
    return pure;
  }

  private void promote(CodeGenerator generator, Profile seen) {
    int length = program.bytecode.instructions().length;
    entries = new CompiledCode[length];
    failures = new int[length];
    regions = new CompiledRegion[length];
    compile(generator, seen, entries, new CompiledRegion(0, length, -1, 0));
  }

  /** Puts new code in the place of a region, as one region or as several. */
  private void compile(
      CodeGenerator generator, Profile seen, @Nullable CompiledCode[] code, CompiledRegion old) {
    int generation = old.generation + 1;
    seen.sparing = generator.threshold() > 0 && generation < SPARING_COMPILATIONS;
    Arrays.fill(code, old.start, old.end, null);
    Arrays.fill(failures, old.start, old.end, 0);
    pure = null;
    mayBePure = true;
    callsSinceCompiled = 0;
    for (int from = old.start; from < old.end; ) {
      int end = old.end;
      try {
        end = generation < MAX_COMPILATIONS ? generator.generate(seen, from, end, code) : end;
      } catch (RuntimeException | LinkageError | StackOverflowError failure) {
        // The interpreter means the same, so only the log need hear of it.
        generated.failures.toError(failure, null);
      }
      Arrays.fill(regions, from, end, new CompiledRegion(from, end, generation, seen.version));
      from = end;
    }
    start = code[0];
  }

  /** Counts a way out of compiled code that was not planned. */
  public void missed(int pc) {
    CodeGenerator generator = generated.generator;
    if (entries == null || profile == null || generator == null) {
      return;
    }
    CompiledRegion region = regions[pc];
    if (++failures[pc] >= HOPELESS && profile.version == region.version) {
      profile.abandon(pc);
    }
    int patience = (generator.threshold() / PATIENCE_PART + 1) << region.generation;
    if (region.failsOften(patience) && profile.version != region.version) {
      compile(generator, profile, entries, region);
    }
  }

  void dropCode() {
    start = null;
    entries = null;
    profile = null;
    pure = null;
    heat = 0;
    countdown = 0;
  }
}

package org.piniontcl.itests.api;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.piniontcl.engine.tiering.CodeGenerator;
import org.piniontcl.engine.tiering.CompiledCode;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.engine.tiering.Program;
import org.piniontcl.engine.tiering.PureCode;
import org.piniontcl.engine.tiering.PureProcedure;

/** Notes what a generator makes, and its failures, which the engine would pass over. */
final class WatchedGenerator implements CodeGenerator {
  final List<WeakReference<Class<?>>> classes = new ArrayList<>();
  final List<Throwable> failures = new ArrayList<>();
  int pureProcedures;

  private final CodeGenerator generator;

  WatchedGenerator(CodeGenerator generator) {
    this.generator = generator;
  }

  @Override
  public int threshold() {
    return generator.threshold();
  }

  @Override
  public int generate(Profile profile, int start, int limit, CompiledCode[] entries) {
    int end = watch(() -> generator.generate(profile, start, limit, entries));
    Arrays.stream(entries, start, end).filter(Objects::nonNull).distinct().forEach(this::note);
    return end;
  }

  @Override
  public PureCode generatePure(Profile profile, PureProcedure procedure) {
    PureCode code = watch(() -> generator.generatePure(profile, procedure));
    if (code != null) {
      pureProcedures++;
      note(code);
    }
    return code;
  }

  private void note(Object code) {
    classes.add(new WeakReference<>(code.getClass()));
  }

  private <T> T watch(Supplier<T> generation) {
    try {
      return generation.get();
    } catch (RuntimeException | LinkageError failure) {
      failures.add(failure);
      throw failure;
    }
  }

  @Override
  public long payback(Program program, int pc) {
    return 0;
  }
}

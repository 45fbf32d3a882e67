package org.piniontcl.spi.service;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;

/** Notes the files that are sourced while a package loads, for {@code package files}. */
public final class SourceLog {
  private @Nullable List<Value> files;

  public static SourceLog of(InterpInternals internals) {
    SourceLog known = internals.service(SourceLog.class);
    if (known == null) {
      known = new SourceLog();
      internals.provide(SourceLog.class, known);
    }
    return known;
  }

  /** To be called by {@code source}. */
  public void sourcing(Value file) {
    if (files != null) {
      files.add(file);
    }
  }

  /** The step, during which files go to this list and to no other. Run it at once. */
  public Step recording(List<Value> list, Step step) {
    List<Value> outer = files;
    files = list;
    return step.then(
        (interp, outcome) -> {
          files = outer;
          return outcome;
        });
  }
}

package org.piniontcl.compiler.bytecode;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command's place in the source and in the bytecode. */
public final class CommandSpan {
  private final String source;
  private final int start;
  private final int end;

  /** Where the script starts that its line counts from. */
  private final int origin;

  private int line;

  private int firstInstruction;
  private @Nullable Instruction replacement;
  private @Nullable InlinedName inlined;

  CommandSpan(String source, int origin, int start, int end) {
    this.source = source;
    this.origin = origin;
    this.start = start;
    this.end = end;
  }

  public String text() {
    return source.substring(start, end);
  }

  public int start() {
    return start;
  }

  /** The line that it starts on, from 1. */
  public int line() {
    if (line == 0) {
      line = lineAt(source, start) - lineAt(source, origin) + 1;
    }
    return line;
  }

  public static int lineAt(String source, int offset) {
    int line = 1;
    for (int i = source.indexOf('\n'); i >= 0 && i < offset; i = source.indexOf('\n', i + 1)) {
      line++;
    }
    return line;
  }

  public int firstInstruction() {
    return firstInstruction;
  }

  /** For an inlined command, what the compiler took its name to mean. */
  public InlinedName inlined() {
    return Objects.requireNonNull(inlined);
  }

  /**
   * For an inlined command, what stands in for its first instruction once the name means something
   * else. Its sense says whether the result is wanted.
   */
  public Instruction replacement() {
    return Objects.requireNonNull(replacement);
  }

  void startAt(int position) {
    firstInstruction = position;
  }

  void markInlined(InlinedName name, Instruction reevaluate) {
    inlined = name;
    replacement = reevaluate;
  }
}

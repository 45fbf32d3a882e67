package org.piniontcl.jit.translate;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.Operand;
import org.piniontcl.jit.emit.Representation;
import org.piniontcl.jit.runtime.Containers;

/**
 * Remembers the row that each nested {@code lindex} went through last. A loop mostly stays in one,
 * and a list that is the same object has the same rows.
 */
final class RowCache {
  private final Emitter out;
  private final List<Memo> memos = new ArrayList<>();

  /** Three JVM locals. */
  private record Memo(int list, int index, int row) {}

  RowCache(Emitter out) {
    this.out = out;
  }

  Operand of(Operand list, Operand index) {
    Memo memo = new Memo(out.newLocal(), out.newLocal(), out.newLocal());
    memos.add(memo);
    return Operand.of(Representation.VALUE, () -> fetch(memo, list, index), list, index);
  }

  private void fetch(Memo memo, Operand list, Operand index) {
    int wantedList = out.newLocal();
    int wantedIndex = out.newLocal();
    Label other = new Label();
    Label known = new Label();
    out.push(list, Representation.VALUE);
    out.local(Opcodes.ASTORE, wantedList);
    out.push(index, Representation.LONG);
    out.local(Opcodes.LSTORE, wantedIndex);

    out.local(Opcodes.ALOAD, wantedList);
    out.local(Opcodes.ALOAD, memo.list);
    out.jump(Opcodes.IF_ACMPNE, other);
    out.local(Opcodes.LLOAD, wantedIndex);
    out.local(Opcodes.LLOAD, memo.index);
    out.op(Opcodes.LCMP);
    out.jump(Opcodes.IFEQ, known);

    out.place(other);
    out.local(Opcodes.ALOAD, wantedList);
    out.local(Opcodes.LLOAD, wantedIndex);
    out.call(Containers.class, "element", 2);
    out.local(Opcodes.ASTORE, memo.row);
    out.local(Opcodes.ALOAD, wantedList);
    out.local(Opcodes.ASTORE, memo.list);
    out.local(Opcodes.LLOAD, wantedIndex);
    out.local(Opcodes.LSTORE, memo.index);

    out.place(known);
    out.local(Opcodes.ALOAD, memo.row);
  }

  /** The code that must run before any of the rest. */
  void initialize() {
    for (Memo memo : memos) {
      out.clear(Representation.VALUE, memo.list);
      out.clear(Representation.LONG, memo.index);
      out.clear(Representation.VALUE, memo.row);
    }
  }
}

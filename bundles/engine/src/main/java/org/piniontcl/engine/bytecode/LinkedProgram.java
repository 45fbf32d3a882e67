package org.piniontcl.engine.bytecode;

import org.piniontcl.compiler.bytecode.Bytecode;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.tiering.GeneratedCode;
import org.piniontcl.engine.tiering.Program;

/** A program with the statements that its instructions have been fused into. */
public final class LinkedProgram extends Program {
  private LinkedCode code;

  LinkedProgram(GeneratedCode owner, Bytecode bytecode, Kind kind, NamespaceNode namespace) {
    super(owner, bytecode, kind, namespace);
    this.code = new LinkedCode(this, bytecode.instructions(), null);
  }

  /** The code to run now, which is not fused while the program is being profiled. */
  LinkedCode code() {
    return code.profile == tiering.profile ? code : relink();
  }

  private LinkedCode relink() {
    code = new LinkedCode(this, bytecode.instructions(), tiering.profile);
    return code;
  }
}

package org.piniontcl.engine.bytecode;

import java.util.List;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.CachingValue;
import org.piniontcl.compiler.Compiler;
import org.piniontcl.compiler.bytecode.BuiltIns;
import org.piniontcl.compiler.bytecode.Bytecode;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.namespace.NamespaceTree;
import org.piniontcl.engine.tiering.GeneratedCode;
import org.piniontcl.engine.tiering.Program;
import org.piniontcl.engine.trampoline.Trampoline;

/** Compiles an interpreter's scripts, and keeps each program in the value that it came from. */
public final class Programs {
  public final NamespaceTree namespaces;
  public final GeneratedCode generated;
  private final Trampoline trampoline;

  public Programs(NamespaceTree namespaces, Trampoline trampoline, GeneratedCode generated) {
    this.namespaces = namespaces;
    this.trampoline = trampoline;
    this.generated = generated;
  }

  public LinkedProgram ofProcedure(NamespaceNode namespace, List<String> parameters, Value body) {
    BuiltIns builtIns = namespaces.commands.builtInsSeenFrom(namespace);
    return new LinkedProgram(
        generated,
        body,
        Compiler.procedure(parameters, body.toString(), builtIns),
        Program.Kind.PROCEDURE,
        namespace);
  }

  public LinkedProgram ofLoop(NamespaceNode namespace, String test, String step, Value body) {
    BuiltIns builtIns = namespaces.commands.builtInsSeenFrom(namespace);
    return new LinkedProgram(
        generated,
        body,
        Compiler.loop(test, step, body.toString(), builtIns),
        Program.Kind.SCRIPT,
        namespace);
  }

  public LinkedProgram ofScript(Value script) {
    return keptIn(script, Program.Kind.SCRIPT, trampoline.frame().namespace);
  }

  public LinkedProgram keptIn(Value source, Program.Kind kind, NamespaceNode namespace) {
    if (source instanceof CachingValue cache
        && cache.form() instanceof LinkedProgram known
        && known.owner == generated
        && known.kind == kind
        && known.suits(namespace)) {
      return known;
    }
    BuiltIns builtIns = namespaces.commands.builtInsSeenFrom(namespace);
    Bytecode bytecode =
        switch (kind) {
          case EXPRESSION -> Compiler.expression(source.toString(), builtIns);
          case CONDITION -> Compiler.condition(source.toString(), builtIns);
          default ->
              Compiler.script(source.toString(), builtIns, trampoline.frame().procedure != null);
        };
    LinkedProgram program = new LinkedProgram(generated, source, bytecode, kind, namespace);
    if (source instanceof CachingValue cache) {
      cache.setForm(program);
    }
    return program;
  }
}

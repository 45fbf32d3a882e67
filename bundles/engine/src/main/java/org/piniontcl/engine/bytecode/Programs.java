package org.piniontcl.engine.bytecode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.CachingValue;
import org.piniontcl.compiler.Compiler;
import org.piniontcl.compiler.bytecode.BuiltIns;
import org.piniontcl.compiler.bytecode.Bytecode;
import org.piniontcl.engine.direct.Substitution;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.namespace.NamespaceTree;
import org.piniontcl.engine.tiering.GeneratedCode;
import org.piniontcl.engine.tiering.Program;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.parser.ParsedText;

/** Compiles an interpreter's scripts, and keeps each program in the value that it came from. */
public final class Programs {
  public final NamespaceTree namespaces;
  public final GeneratedCode generated;
  private final Trampoline trampoline;
  private final RecentScripts recent = new RecentScripts();

  public Programs(NamespaceTree namespaces, Trampoline trampoline, GeneratedCode generated) {
    this.namespaces = namespaces;
    this.trampoline = trampoline;
    this.generated = generated;
  }

  /** A lambda that is built for each call has the same body each time, which keeps the program. */
  public LinkedProgram ofProcedure(NamespaceNode namespace, List<String> parameters, Value body) {
    if (body instanceof CachingValue cache
        && cache.form() instanceof Body known
        && known.namespace == namespace
        && known.parameters.equals(parameters)
        && known.program.suits(namespace)) {
      return known.program;
    }
    BuiltIns builtIns = namespaces.commands.builtInsSeenFrom(namespace);
    LinkedProgram program =
        new LinkedProgram(
            generated,
            Compiler.procedure(parameters, body.toString(), builtIns),
            Program.Kind.PROCEDURE,
            namespace);
    keep(body, new Body(namespace, parameters, program));
    return program;
  }

  private record Body(NamespaceNode namespace, List<String> parameters, LinkedProgram program) {}

  /** The values of the shortest strings are shared by all, and must not keep an interpreter. */
  private static void keep(Value source, Object form) {
    if (source instanceof CachingValue cache && source.toString().length() > 1) {
      cache.setForm(form);
    }
  }

  public LinkedProgram ofLoop(NamespaceNode namespace, String test, String step, Value body) {
    BuiltIns builtIns = namespaces.commands.builtInsSeenFrom(namespace);
    return new LinkedProgram(
        generated,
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
    LinkedProgram program = recent.find(source.toString());
    if (program == null || program.kind != kind || !program.suits(namespace)) {
      program = compile(source, kind, namespace);
      recent.offer(program);
    }
    keep(source, program);
    return program;
  }

  /** The substitutions in a text that was last substituted in the same way; else null. */
  public @Nullable LinkedProgram ofTemplate(Value text, int flags) {
    NamespaceNode namespace = trampoline.frame().namespace;
    if (!(text instanceof CachingValue cache)) {
      return null;
    }
    if (cache.form() instanceof Template known
        && known.flags == flags
        && known.program.owner == generated
        && known.program.suits(namespace)) {
      return known.program;
    }
    ParsedText parsed = Substitution.parsedIn(text, flags);
    if (parsed == null) {
      return null;
    }
    Bytecode bytecode =
        Compiler.template(text.toString(), parsed, namespaces.commands.builtInsSeenFrom(namespace));
    LinkedProgram program = new LinkedProgram(generated, bytecode, Program.Kind.SCRIPT, namespace);
    keep(text, new Template(flags, program));
    return program;
  }

  private record Template(int flags, LinkedProgram program) {}

  private LinkedProgram compile(Value source, Program.Kind kind, NamespaceNode namespace) {
    BuiltIns builtIns = namespaces.commands.builtInsSeenFrom(namespace);
    Bytecode bytecode =
        switch (kind) {
          case EXPRESSION -> Compiler.expression(source.toString(), builtIns);
          case CONDITION -> Compiler.condition(source.toString(), builtIns);
          default ->
              Compiler.script(source.toString(), builtIns, trampoline.frame().procedure != null);
        };
    return new LinkedProgram(generated, bytecode, kind, namespace);
  }
}

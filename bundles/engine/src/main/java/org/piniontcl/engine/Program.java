package org.piniontcl.engine;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.CallContext;
import org.piniontcl.api.internal.Names;
import org.piniontcl.api.internal.value.CachingValue;
import org.piniontcl.compiler.BuiltIns;
import org.piniontcl.compiler.Bytecode;
import org.piniontcl.compiler.CommandSpan;
import org.piniontcl.compiler.Compiler;
import org.piniontcl.compiler.Instruction;
import org.piniontcl.compiler.Slots;

/** Bytecode as one interpreter runs it: with what its calls and names were last found to be. */
final class Program {
  /** What the source was compiled as. */
  enum Kind {
    SCRIPT,
    EXPRESSION,
    CONDITION,
    PROCEDURE
  }

  private static final int[] NO_SLOTS = {};

  final Value source;
  final Bytecode bytecode;
  final Slots layout;
  final Kind kind;

  /** Which slots are locals of the frame. The others are bound by name. */
  final boolean[] isLocal;

  final Tiering tiering;
  final boolean inlines;

  final Interpreter interp;
  private final @Nullable CallSite[] sites;
  private final @Nullable Var[] absoluteVariables;

  private final int slotCount;
  private NamespaceNode view;

  /** The inlining epoch in which it was last found to suit. */
  int epoch;

  private DeclaredLocals declared = DeclaredLocals.NONE;

  /** For a script: the slots that its variables have in the procedure that it last ran in. */
  private int[] hostSlots = NO_SLOTS;

  private @Nullable Slots hostLayout;

  private Program(Value source, Bytecode bytecode, Kind kind, NamespaceNode namespace) {
    this.source = source;
    this.bytecode = bytecode;
    this.layout = bytecode.slots();
    this.kind = kind;
    this.interp = namespace.interp;
    this.tiering = new Tiering(this, interp);
    this.sites = new CallSite[bytecode.sites()];
    this.isLocal = new boolean[layout.size()];
    this.slotCount = isLocal.length + bytecode.stackSize();
    this.absoluteVariables = new Var[isLocal.length];
    for (int slot = 0; kind == Kind.PROCEDURE && slot < isLocal.length; slot++) {
      isLocal[slot] = !Names.isQualified(layout.name(slot));
    }
    this.inlines = interp.commands.allowsInlining();
    this.view = namespace.inliningView();
    this.epoch = interp.commands.inlineEpoch;
  }

  static Program ofProcedure(NamespaceNode namespace, List<String> parameters, Value body) {
    BuiltIns builtIns = namespace.interp.commands.builtInsSeenFrom(namespace);
    return new Program(
        body, Compiler.procedure(parameters, body.toString(), builtIns), Kind.PROCEDURE, namespace);
  }

  static Program ofLoop(NamespaceNode namespace, String test, String step, Value body) {
    BuiltIns builtIns = namespace.interp.commands.builtInsSeenFrom(namespace);
    return new Program(
        body, Compiler.loop(test, step, body.toString(), builtIns), Kind.SCRIPT, namespace);
  }

  static Program ofScript(Interpreter interp, Value script) {
    return keptIn(script, Kind.SCRIPT, interp.namespace());
  }

  static Program keptIn(Value source, Kind kind, NamespaceNode namespace) {
    if (source instanceof CachingValue cache
        && cache.form() instanceof Program known
        && known.interp == namespace.interp
        && known.kind == kind
        && known.suits(namespace)) {
      return known;
    }
    BuiltIns builtIns = namespace.interp.commands.builtInsSeenFrom(namespace);
    Bytecode bytecode =
        switch (kind) {
          case EXPRESSION -> Compiler.expression(source.toString(), builtIns);
          case CONDITION -> Compiler.condition(source.toString(), builtIns);
          default ->
              Compiler.script(
                  source.toString(),
                  builtIns,
                  namespace.interp.trampoline.frame().procedure != null);
        };
    Program program = new Program(source, bytecode, kind, namespace);
    if (source instanceof CachingValue cache) {
      cache.setForm(program);
    }
    return program;
  }

  /** Whether all that was inlined still means the same, in this namespace. */
  boolean suits(NamespaceNode namespace) {
    return (epoch == interp.commands.inlineEpoch && view == namespace.inliningView())
        || recheck(namespace);
  }

  private boolean recheck(NamespaceNode namespace) {
    if (inlines != interp.commands.allowsInlining()) {
      return false;
    }
    for (CommandSpan command : bytecode.inlined()) {
      if (!command.inlined().stillHolds(namespace)) {
        return false;
      }
    }
    epoch = interp.commands.inlineEpoch;
    view = namespace.inliningView();
    return true;
  }

  /** The instructions for a run that is under way, with the stale commands cut out. */
  Instruction[] instructionsFor(NamespaceNode namespace) {
    if (suits(namespace)) {
      return bytecode.instructions();
    }
    BuiltIns builtIns = interp.commands.builtInsSeenFrom(namespace);
    Instruction[] patched = bytecode.instructions().clone();
    for (CommandSpan command : bytecode.inlined()) {
      if (!command.inlined().stillHolds(builtIns)) {
        patched[command.firstInstruction()] = command.replacement();
      }
    }
    return patched;
  }

  /** Room for the variables, and after them the operand stack. */
  @Nullable Object[] newSlots() {
    return new Object[slotCount];
  }

  /** The site of the call that an instruction makes. */
  CallSite site(Instruction call) {
    CallSite site = sites[call.index];
    if (site == null) {
      site = new CallSite(interp, call, isLocal.length);
      sites[call.index] = site;
    }
    return site;
  }

  /** The variable that a slot which is no local names in this frame. */
  @Nullable Var bind(int slot, CallFrame frame, boolean create) {
    Var known = absoluteVariables[slot];
    if (known != null && known.isReachable()) {
      return known;
    }
    Slots host = frame.layout;
    if (host != null && kind != Kind.PROCEDURE && hostSlots(host)[slot] >= 0) {
      return frame.local(hostSlots[slot]);
    }
    String name = layout.name(slot);
    Var found = frame.findUnslotted(name, create);
    if (name.startsWith("::")) {
      absoluteVariables[slot] = found;
    }
    return found;
  }

  private int[] hostSlots(Slots host) {
    if (host != hostLayout) {
      hostLayout = host;
      hostSlots = new int[isLocal.length];
      for (int slot = 0; slot < hostSlots.length; slot++) {
        hostSlots[slot] = host.findLocal(layout.name(slot));
      }
    }
    return hostSlots;
  }

  DeclaredLocals declared(CallContext context, int parameters) {
    Map<String, String> declarations = context.declaredVariables();
    if (declarations != declared.declarations) {
      declared = DeclaredLocals.of(declarations, layout, parameters);
    }
    return declared;
  }
}

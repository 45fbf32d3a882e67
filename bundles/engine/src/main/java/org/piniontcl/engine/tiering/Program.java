package org.piniontcl.engine.tiering;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.compiler.bytecode.BuiltIns;
import org.piniontcl.compiler.bytecode.Bytecode;
import org.piniontcl.compiler.bytecode.CommandSpan;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.SlotNames;
import org.piniontcl.engine.call.CallSite;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.frame.DeclaredLocals;
import org.piniontcl.engine.namespace.CommandTables;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.variable.Var;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.text.Names;

/** Bytecode as one interpreter runs it: with what its calls and names were last found to be. */
public abstract class Program {
  /** What the source was compiled as. */
  public enum Kind {
    SCRIPT,
    EXPRESSION,
    CONDITION,
    PROCEDURE
  }

  private static final int[] NO_SLOTS = {};

  public final Bytecode bytecode;
  public final SlotNames layout;
  public final Kind kind;

  /** Which slots are locals of the frame. The others are bound by name. */
  public final boolean[] isLocal;

  public final Tiering tiering;
  final boolean inlines;

  /** Stands for the interpreter. */
  public final GeneratedCode owner;

  private final CommandTables commands;
  private final @Nullable CallSite[] sites;
  private final @Nullable Var[] absoluteVariables;

  private final int slotCount;
  private NamespaceNode view;

  /** The inlining epoch in which it was last found to suit. */
  public int epoch;

  private DeclaredLocals declared = DeclaredLocals.NONE;

  /** For a script: the slots that its variables have in the procedure that it last ran in. */
  private int[] hostSlots = NO_SLOTS;

  private @Nullable SlotNames hostLayout;

  protected Program(GeneratedCode owner, Bytecode bytecode, Kind kind, NamespaceNode namespace) {

    this.bytecode = bytecode;
    this.layout = bytecode.slots();
    this.kind = kind;
    this.owner = owner;
    this.commands = namespace.tree.commands;
    this.tiering = new Tiering(this, owner);
    this.sites = new CallSite[bytecode.sites()];
    this.isLocal = new boolean[layout.size()];
    this.slotCount = isLocal.length + bytecode.stackSize();
    this.absoluteVariables = new Var[isLocal.length];
    for (int slot = 0; kind == Kind.PROCEDURE && slot < isLocal.length; slot++) {
      isLocal[slot] = !Names.isQualified(layout.name(slot));
    }
    this.inlines = commands.allowsInlining();
    this.view = namespace.inliningView();
    this.epoch = commands.inlineEpoch;
  }

  /** Whether all that was inlined still means the same, in this namespace. */
  public boolean suits(NamespaceNode namespace) {
    return (epoch == commands.inlineEpoch && view == namespace.inliningView())
        || recheck(namespace);
  }

  private boolean recheck(NamespaceNode namespace) {
    if (inlines != commands.allowsInlining()) {
      return false;
    }
    for (CommandSpan command : bytecode.inlined()) {
      if (!command.inlined().stillHolds(namespace)) {
        return false;
      }
    }
    epoch = commands.inlineEpoch;
    view = namespace.inliningView();
    return true;
  }

  /** The instructions for a run that is under way, with the stale commands cut out. */
  public Instruction[] instructionsFor(NamespaceNode namespace) {
    if (suits(namespace)) {
      return bytecode.instructions();
    }
    BuiltIns builtIns = commands.builtInsSeenFrom(namespace);
    Instruction[] patched = bytecode.instructions().clone();
    for (CommandSpan command : bytecode.inlined()) {
      if (!command.inlined().stillHolds(builtIns)) {
        patched[command.firstInstruction()] = command.replacement();
      }
    }
    return patched;
  }

  /** Room for the variables, and after them the operand stack. */
  public @Nullable Object[] newSlots() {
    return new Object[slotCount];
  }

  /** The site of the call that an instruction makes. */
  public CallSite site(Instruction call) {
    CallSite site = sites[call.index];
    if (site == null) {
      site = new CallSite(view.tree, call, isLocal.length);
      sites[call.index] = site;
    }
    return site;
  }

  /** The variable that a slot which is no local names in this frame. */
  public @Nullable Var bind(int slot, CallFrame frame, boolean create) {
    Var known = absoluteVariables[slot];
    if (known != null && known.isReachable()) {
      return known;
    }
    SlotNames host = frame.layout;
    if (host != null && kind != Kind.PROCEDURE && hostSlots(host)[slot] >= 0) {
      return frame.local(hostSlots[slot]);
    }
    String name = layout.name(slot);
    Var found = frame.findUnslotted(name, create);
    if (name.startsWith("::") && frame.redirection(name) == null) {
      absoluteVariables[slot] = found;
    }
    return found;
  }

  private int[] hostSlots(SlotNames host) {
    if (host != hostLayout) {
      hostLayout = host;
      hostSlots = new int[isLocal.length];
      for (int slot = 0; slot < hostSlots.length; slot++) {
        hostSlots[slot] = host.findLocal(layout.name(slot));
      }
    }
    return hostSlots;
  }

  public DeclaredLocals declared(CallContext context, int parameters) {
    Map<String, String> declarations = context.declaredVariables();
    if (declarations != declared.declarations) {
      declared = DeclaredLocals.of(declarations, layout, parameters);
    }
    return declared;
  }
}

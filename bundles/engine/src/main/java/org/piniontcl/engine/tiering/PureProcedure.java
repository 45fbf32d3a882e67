package org.piniontcl.engine.tiering;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.engine.call.CallSite;
import org.piniontcl.engine.namespace.CommandTables;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.spi.math.MathFunction;

/** A procedure's {@link PureCode}, with what that takes for granted about the commands it calls. */
public final class PureProcedure {
  /** Calls nest on the Java stack no deeper than this. */
  private static final int MAX_DEPTH = 200;

  /** A guard failure wastes a whole call, so it must be made up for by this many that succeed. */
  private static final int MISS_COST = 32;

  private static final int MAX_CREDIT = 8 * MISS_COST;

  /** The other procedures that its code calls, by the names of their classes: for a profiler. */
  public final Map<String, Command> calleesByClass = new ConcurrentHashMap<>();

  private final Program program;
  private final Profile profile;
  private final NamespaceNode namespace;
  private final int parameters;
  private final Set<Assumption> assumptions = new LinkedHashSet<>();
  private @Nullable PureCode code;
  private int credit = MISS_COST;

  /** The version of the commands with which the assumptions last held. */
  private long heldAt = -1;

  private interface Assumption {
    boolean holds();
  }

  /** That a call site goes, untraced, to a command; and for a procedure, to this code. */
  private record Calls(
      CallSite site, NamespaceNode from, Value name, Command command, @Nullable Program body)
      implements Assumption {
    @Override
    public boolean holds() {
      NamespaceCommand entry = site.resolve(from, name);
      return entry != null
          && !entry.isWatched()
          && !entry.origin().isWatched()
          && entry.command() == command
          && (body == null || body.tiering.isPureIn(entry.origin().namespace()));
    }
  }

  PureProcedure(Program program, Profile profile, NamespaceNode namespace, int parameters) {
    this.profile = profile;
    this.program = program;
    this.namespace = namespace;
    this.parameters = parameters;
  }

  public int parameters() {
    return parameters;
  }

  /** The built-in math function that a call goes to, if it does, from now on. */
  public @Nullable MathFunction assumeFunction(Instruction call, Value name) {
    program.site(call).resolve(namespace, name);
    MathFunction function = program.site(call).function();
    if (function != null) {
      assumptions.add(new Calls(program.site(call), namespace, name, function, null));
    }
    return function;
  }

  /** The pure procedure that a call with all its arguments goes to, if it does, from now on. */
  public @Nullable PureProcedure assumeProcedure(Instruction call, Value name, int arguments) {
    NamespaceCommand entry = program.site(call).resolve(namespace, name);
    if (entry == null
        || !(entry.command() instanceof CompilableProcedure proc)
        || !proc.takesExactly(arguments)) {
      return null;
    }
    NamespaceNode home = entry.origin().namespace();
    Program body = proc.program(home);
    PureProcedure callee = body == program ? this : body.tiering.purify(home, arguments);
    if (callee == null || callee.namespace != home || (callee != this && callee.code == null)) {
      return null;
    }
    assumptions.add(new Calls(program.site(call), namespace, name, proc, body));
    if (callee != this) {
      assumptions.addAll(callee.assumptions);
      calleesByClass.putAll(callee.calleesByClass);
      calleesByClass.put(callee.code().getClass().getName(), proc);
      profile.linked.addAll(callee.profile.linked);
    }
    return callee;
  }

  /** The pure method that a call goes to, if it does, from now on. */
  public @Nullable PlainSite assumeMethod(Instruction call, Value name, @Nullable Value second) {
    program.site(call).resolve(namespace, name);
    PlainSite plain = profile.linkPlain(call, name, second);
    if (plain == null || !plain.call().isPure()) {
      return null;
    }
    assumptions.add(() -> plain.holdsIn(namespace));
    return plain;
  }

  public PureCode code() {
    return Objects.requireNonNull(code);
  }

  void setCode(@Nullable PureCode generated) {
    code = generated;
    if (generated != null) {
      generated.watch(program.owner.safePoints);
    }
  }

  boolean hasCode() {
    return code != null;
  }

  boolean isUsableIn(NamespaceNode home) {
    return code != null && (home == namespace || assumptions.isEmpty()) && program.suits(home);
  }

  /** The call's result, or null if it must be made in the ordinary way. */
  public @Nullable Value call(@Nullable Object[] arguments) {
    CommandTables commands = namespace.tree.commands;
    Trampoline trampoline = program.owner.trampoline;
    if (heldAt != commands.version && !verify(commands)) {
      return failGuard();
    }
    int budget = Math.min(MAX_DEPTH, trampoline.recursionLimit - trampoline.depth);
    try {
      Value result = code().apply(arguments, budget);
      credit = Math.min(credit + 1, MAX_CREDIT);
      return result;
    } catch (TclException | RuntimeException | VirtualMachineError amiss) {
      return failGuard();
    }
  }

  private boolean verify(CommandTables commands) {
    for (Assumption assumption : assumptions) {
      if (!assumption.holds() || !commands.allowsInlining()) {
        return false;
      }
    }
    heldAt = commands.version;
    return true;
  }

  private @Nullable Value failGuard() {
    credit -= MISS_COST;
    if (credit < 0) {
      code = null;
    }
    return null;
  }
}

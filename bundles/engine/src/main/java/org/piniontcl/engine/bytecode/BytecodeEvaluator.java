package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.call.Dispatcher;
import org.piniontcl.engine.call.Parameters;
import org.piniontcl.engine.direct.DirectEvaluator;
import org.piniontcl.engine.error.ErrorLog;
import org.piniontcl.engine.error.Location;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.namespace.CommandTables;
import org.piniontcl.engine.tiering.SpilledLocals;
import org.piniontcl.engine.trampoline.JavaFailures;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.spi.scope.Procedure;

/** The parts of one interpreter that running bytecode uses, and the way to start it. */
public final class BytecodeEvaluator {
  public final Trampoline trampoline;
  public final SafePoints safePoints;
  public final FramelessCall frameless = new FramelessCall();
  final CommandTables commands;
  public final Dispatcher dispatcher;
  public final ErrorLog errors;
  final JavaFailures failures;
  public final Programs programs;
  final SpilledLocals spilled;
  public final DirectEvaluator direct;
  public final CallFrame globalFrame;

  /** Whether the direct evaluator runs every script, procedure bodies too. */
  public boolean directOnly;

  public BytecodeEvaluator(DirectEvaluator direct, Programs programs) {
    this.direct = direct;
    this.programs = programs;
    this.trampoline = direct.trampoline();
    this.dispatcher = direct.dispatcher();
    this.errors = direct.errors();
    this.safePoints = programs.generated.safePoints;
    this.failures = programs.generated.failures;
    this.spilled = programs.generated.spilled;
    this.commands = programs.namespaces.commands;
    this.globalFrame = CallFrame.of(programs.namespaces.global);
  }

  /** A run of a script or expression in the current frame. */
  public BytecodeActivation start(LinkedProgram program, Value script) {
    CallFrame frame = trampoline.frame();
    @Nullable Object[] slots = program.newSlots();
    int epoch = program.epoch;
    return new BytecodeActivation(this, frame, program, script, slots, epoch);
  }

  public Procedure newProcedure(Parameters parameters, Value body, @Nullable Location location) {
    return new BytecodeProc(this, parameters, body, location);
  }
}

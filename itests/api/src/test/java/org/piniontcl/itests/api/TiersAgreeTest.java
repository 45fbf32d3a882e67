package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.engine.tiering.CodeGenerator;
import org.piniontcl.jit.Jit;
import org.piniontcl.spi.interp.InterpInternals;

/** Generated programs have the same results, errors and effects, however they are run. */
class TiersAgreeTest {
  private static final InterpFactory FACTORY = InterpFactory.load();

  /** Low enough that code is profiled, compiled, missed and compiled again within a program. */
  private static final int SOON = 5;

  @Property(tries = 150, seed = "90", shrinking = ShrinkingMode.OFF)
  void onGeneratedPrograms(@ForAll long seed) throws TclException {
    String program = new ProgramGenerator(seed).program();
    List<Value> direct = run(program, true, null);
    assertIterableEquals(direct, run(program, false, null), () -> "bytecode\n" + program);
    assertIterableEquals(direct, run(program, false, new Jit(true)), () -> "eager\n" + program);
    assertIterableEquals(direct, run(program, false, new Jit(SOON)), () -> "profiled\n" + program);
  }

  private static List<Value> run(String program, boolean direct, CodeGenerator generator)
      throws TclException {
    try (Interp interp = FACTORY.create()) {
      WatchedGenerator watched = generator == null ? null : new WatchedGenerator(generator);
      InterpInternals.of(interp).setDirectOnly(direct);
      InterpInternals.of(interp).provide(CodeGenerator.class, watched);
      List<Value> result = interp.eval(program).asList();
      if (watched != null) {
        assertEquals(List.of(), watched.failures, program);
        assertFalse(watched.classes.isEmpty());
      }
      return result;
    }
  }
}

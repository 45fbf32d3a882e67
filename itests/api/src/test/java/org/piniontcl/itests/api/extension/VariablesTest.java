package org.piniontcl.itests.api.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Registration;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.VariableListener;
import org.piniontcl.api.VariableListener.Access;

/** Traces, arrays and namespaces through the public API. */
class VariablesTest {
  private final Interp interp = Interp.create();
  private final List<String> heard = new ArrayList<>();
  private final VariableListener recorder =
      (in, name, key, access) -> heard.add(access + " " + name + " " + key);

  @AfterEach
  void close() {
    interp.close();
  }

  @Test
  void aTraceHearsOfEachAccessUntilTheVariableIsUnset() throws TclException {
    interp.traceVariable("a", EnumSet.allOf(Access.class), recorder);
    interp.eval("set a(k) 1; set a(k); unset a; set a 2");
    assertEquals(List.of("WRITE a k", "READ a k", "UNSET a null"), heard);
  }

  @Test
  void aTraceOnALinkOutlivesTheProcedureUntilItIsClosed() throws TclException {
    List<Registration> traces = new ArrayList<>();
    interp.createCommand(
        "watch",
        (in, words) -> Value.of(traces.add(in.traceVariable("v", Set.of(Access.WRITE), recorder))));
    interp.eval("apply {{} {upvar #0 x v; watch}}; set x 1; set x");
    traces.get(0).close();
    traces.get(0).close();
    interp.eval("set x 2");
    assertEquals(List.of("WRITE x null"), heard);
  }

  @Test
  void aListenerMaySupplyOrRefuseAValue() throws TclException {
    interp.traceVariable(
        "now", Set.of(Access.READ), (in, name, key, access) -> in.setVariable(name, Value.of(7)));
    interp.traceVariable(
        "now",
        Set.of(Access.WRITE),
        (in, name, key, access) -> {
          throw new TclException("read only");
        });
    assertEquals(7, interp.eval("set now").asInt());
    TclException refusal = assertThrows(TclException.class, () -> interp.eval("set now 1"));
    assertEquals("can't set \"now\": read only", refusal.getMessage());
  }

  @Test
  void arraysAreCopiedInAndOut() throws TclException {
    interp.eval("set a(old) 0; set scalar 1");
    interp.setArray("a", Map.of("new (1)", Value.of(1)));
    interp.setArray("empty", Map.of());
    assertEquals(Map.of("old", Value.of(0), "new (1)", Value.of(1)), interp.getArray("a"));
    assertEquals(1, interp.eval("array exists empty").asInt());
    assertEquals(Map.of(), interp.getArray("scalar"));
    assertThrows(TclException.class, () -> interp.setArray("scalar", Map.of()));
  }

  @Test
  void namespacesAreRelativeToTheCurrentOne() throws TclException {
    interp.createCommand(
        "nest",
        (in, words) -> {
          in.createNamespace("b::c");
          return Value.of(in.currentNamespace());
        });
    assertEquals(
        "::a 1", interp.eval("list [namespace eval a nest] [namespace exists a::b::c]") + "");
    interp.deleteNamespace("a::b");
    assertEquals("", interp.eval("namespace children a").toString());
    assertThrows(TclException.class, () -> interp.deleteNamespace("a::b"));
  }
}

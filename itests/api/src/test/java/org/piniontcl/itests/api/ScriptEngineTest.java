package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Closeable;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.piniontcl.api.TclException;

class ScriptEngineTest {
  private static final String HOSTILE = "[error evaluated] $x {\\";

  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("tcl");
  private final Invocable invocable = (Invocable) engine;

  public interface Pricing {
    double price(String item, int count);

    List<Integer> sizes();

    default String format() {
      return "from Java";
    }
  }

  @AfterEach
  void close() throws Exception {
    ((AutoCloseable) engine).close();
  }

  @Test
  void isFoundByExtensionAndMimeType() {
    assertSame(engine.getFactory(), manager.getEngineByExtension("tcl").getFactory());
    assertNotNull(manager.getEngineByMimeType("application/x-tcl"));
    assertEquals("tcl", engine.getFactory().getParameter(ScriptEngine.NAME));
  }

  @Test
  void inputStaysWithItsContext() throws ScriptException {
    ScriptContext first = reading(new StringReader("one two\nthree\n"));
    assertEquals("one", engine.eval("read stdin 3", first));
    assertEquals("other\n", engine.eval("read stdin", reading(new StringReader("other\n"))));
    assertEquals(" two\nthree\n", engine.eval("read stdin", first));
  }

  @Test
  void readThatWasGivenUpHoldsNoOtherContextBack() throws Exception {
    try (PipedWriter typist = new PipedWriter()) {
      ScriptContext slow = reading(new PipedReader(typist));
      engine.eval("fconfigure stdin -blocking 0; gets stdin; fconfigure stdin -blocking 1", slow);
      assertEquals("quick", engine.eval("gets stdin", reading(new StringReader("quick\n"))));
      typist.write("late\n");
      typist.flush();
      assertEquals("late", engine.eval("gets stdin", slow));
    }
  }

  private static ScriptContext reading(Reader input) {
    ScriptContext context = new SimpleScriptContext();
    context.setReader(input);
    return context;
  }

  @Test
  void bindingThatCannotBeVariableIsLeftAlone() throws ScriptException {
    engine.eval("const fixed 1");
    List<String> names = List.of("env", "tcl_platform", "no::such", "fixed", "env(a)(b)c");
    names.forEach(name -> engine.put(name, "mine"));
    assertEquals("1 1", engine.eval("list [array exists env] $fixed"));
    names.forEach(name -> assertEquals("mine", engine.get(name), name));
  }

  @Test
  void onlyTheScriptsOwnCommandsImplementAnInterface() throws ScriptException {
    assertNull(invocable.getInterface(Closeable.class));
    engine.eval(
        """
        oo::object create idle
        oo::objdefine [oo::object create any] method unknown args {}
        namespace eval kit {namespace ensemble create -map {run list}}
        proc close {} {}
        """);
    assertNotNull(invocable.getInterface(Closeable.class));
    assertNull(invocable.getInterface("idle", Runnable.class));
    assertNotNull(invocable.getInterface("any", Runnable.class));
    assertNotNull(invocable.getInterface("kit", Runnable.class));
    assertNull(invocable.getInterface("kit", Closeable.class));
  }

  @Test
  void evaluates() throws ScriptException {
    assertEquals("42", engine.eval("expr {6 * 7}"));
    assertEquals("early", engine.eval("return early; error late"));
  }

  @Test
  void bindingsAreVariablesBothWays() throws ScriptException {
    engine.put("n", 41);
    engine.put("gone", "x");
    engine.eval("incr n; set made yes; unset gone; set table(key) 1");
    assertEquals(
        Map.of("n", 42, "made", "yes"),
        new HashMap<>(engine.getBindings(ScriptContext.ENGINE_SCOPE)));
    engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("made");
    assertEquals("0 1", engine.eval("list [info exists made] $table(key)"));
  }

  @Test
  void readOnlyBindingsStayAsTheyAre() throws ScriptException {
    Bindings fixed = new SimpleBindings(Map.of("n", 1));
    assertEquals("2", engine.eval("set m [incr n]", fixed));
    assertEquals("1 0", engine.eval("list $n [info exists m]", fixed));
  }

  @Test
  void textIsNeverEvaluated() throws Exception {
    engine.put("text", HOSTILE);
    engine.put(HOSTILE, "odd name");
    assertEquals(HOSTILE, engine.eval("set text"));
    assertEquals("odd name", engine.eval("set $text"));
    assertEquals(HOSTILE, invocable.invokeFunction("string", "cat", HOSTILE));
  }

  @Test
  void objectsAreHandles() throws ScriptException {
    List<String> list = new ArrayList<>();
    engine.put("list", list);
    assertSame(list, engine.eval("$list add item; set copy $list"));
    assertEquals(List.of("item"), list);
    assertSame(list, engine.get("copy"));
  }

  @Test
  void eachBindingsHasItsOwnVariables() throws ScriptException {
    manager.put("shared", "global");
    engine.put("x", "first");
    Bindings other = engine.createBindings();
    assertEquals("0 global", engine.eval("set y 2; list [info exists x] $shared", other));
    assertEquals("first 0", engine.eval("set shared local; list $x [info exists y]"));
    assertEquals("2 global", engine.eval("list $y $shared", other));
    assertEquals("global", manager.get("shared"));
  }

  @Test
  void usesTheReaderAndWritersOfEachContext() throws ScriptException {
    for (String input : List.of("één\nunread\n", "two 😀\n")) {
      ScriptContext context = new SimpleScriptContext();
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      context.setReader(new StringReader(input));
      context.setWriter(out);
      context.setErrorWriter(err);
      engine.eval("puts -nonewline [gets stdin]; puts -nonewline stderr é", context);
      assertEquals(input.lines().findFirst().orElseThrow(), out.toString());
      assertEquals("é", err.toString());
    }
  }

  @Test
  void errorsHaveFileLineAndCause() throws ScriptException {
    engine.put(ScriptEngine.FILENAME, "rules.tcl");
    Reader script = new StringReader("\uFEFFset kept [info script]\r\nthrow {MY CODE} oops\r\n");
    ScriptException error = assertThrows(ScriptException.class, () -> engine.eval(script));
    assertEquals("oops in rules.tcl at line number 2", error.getMessage());
    assertEquals(
        "MY CODE", assertInstanceOf(TclException.class, error.getCause()).errorCode().toString());
    assertEquals("rules.tcl", engine.get("kept"));
    assertEquals("MY CODE", engine.eval("set errorCode"));
  }

  @Test
  void exitEndsOnlyTheScript() throws ScriptException {
    StringWriter out = new StringWriter();
    engine.getContext().setWriter(out);
    engine.put("x", "still here");
    assertNull(engine.eval("puts -nonewline bye; exit; error late"));
    assertEquals("bye", out.toString());
    ScriptException error = assertThrows(ScriptException.class, () -> engine.eval("exit 3"));
    assertEquals(OptionalInt.of(3), ((TclException) error.getCause()).exitStatus());
    assertEquals("still here", engine.eval("set x"));
  }

  @Test
  void compiles() throws ScriptException {
    CompiledScript twice = ((Compilable) engine).compile("expr {$n * 2}");
    assertEquals("4", twice.eval(new SimpleBindings(new HashMap<>(Map.of("n", 2)))));
    assertEquals("1.0", twice.eval(new SimpleBindings(new HashMap<>(Map.of("n", 0.5)))));
    ScriptException error =
        assertThrows(ScriptException.class, () -> ((Compilable) engine).compile("list\nlist {"));
    assertEquals(2, error.getLineNumber());
  }

  @Test
  void invokesProceduresAndMethods() throws Exception {
    Object counter =
        engine.eval(
            "proc broken {} {missing}; [oo::class create Sum {method add n {incr ::sum $n}}] new");
    assertEquals("5", invocable.invokeMethod(counter, "add", 5));
    assertEquals("3", invocable.invokeMethod("string", "length", "abc"));
    assertThrows(NoSuchMethodException.class, () -> invocable.invokeFunction("missing"));
    assertThrows(NoSuchMethodException.class, () -> invocable.invokeMethod(counter, "missing"));
    assertThrows(ScriptException.class, () -> invocable.invokeFunction("broken"));
    assertThrows(IllegalArgumentException.class, () -> invocable.invokeMethod(null, "add"));
  }

  @Test
  void implementsInterfaces() throws ScriptException {
    engine.eval("proc price {item count} {expr {[string length $item] * $count}}");
    assertNull(invocable.getInterface(Pricing.class));
    engine.eval("proc sizes {} {list 1 2}");
    Pricing pricing = invocable.getInterface(Pricing.class);
    assertEquals(8.0, pricing.price("pear", 2));
    assertEquals(List.of(1, 2), pricing.sizes());
    assertEquals("from Java", pricing.format());
    engine.eval("proc format {} {return {from Tcl}}");
    assertEquals("from Tcl", pricing.format());
  }

  @Test
  void aScriptMayCallItsEngine() throws ScriptException {
    engine.put("engine", engine);
    assertEquals("2 2", engine.eval("set n 1; list [$engine eval {return [incr n]}] $n"));
  }

  @Test
  void threadsTakeTurnsWithTheirOwnBindings() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      List<Future<Object>> results = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        Bindings own = engine.createBindings();
        own.put("n", i);
        results.add(pool.submit(() -> engine.eval("expr {$n + 1}", own)));
      }
      for (int i = 0; i < results.size(); i++) {
        assertEquals(Integer.toString(i + 1), results.get(i).get());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void theFactoryWritesWorkingCode() throws ScriptException {
    ScriptEngineFactory factory = engine.getFactory();
    StringWriter out = new StringWriter();
    StringBuilder text = new StringBuilder();
    engine.getContext().setWriter(out);
    engine.put("text", text);
    engine.put("a word", "added");
    engine.eval(
        factory.getProgram(
            factory.getOutputStatement(HOSTILE),
            factory.getMethodCallSyntax("text", "append", "a word")));
    assertEquals(HOSTILE + System.lineSeparator(), out.toString());
    assertEquals("added", text.toString());
  }

  @Test
  void argumentsBecomeArgv() throws ScriptException {
    engine.put(ScriptEngine.ARGV, new String[] {"a b", "c"});
    assertEquals("2 {a b}", engine.eval("list $argc [lindex $argv 0]"));
    assertFalse(engine.getBindings(ScriptContext.ENGINE_SCOPE).containsKey("argv"));
  }

  @Test
  void aClosedEngineRefuses() throws Exception {
    close();
    assertTrue(
        assertThrows(ScriptException.class, () -> engine.eval("list"))
            .getMessage()
            .contains("closed"));
  }
}

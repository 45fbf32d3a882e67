package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piniontcl.api.Command;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.CachingValue;
import org.piniontcl.parser.ParsedCommand;
import org.piniontcl.parser.Parser;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.parser.Token;

/** One test for each row of docs/c-api.md, named after the C function. */
class CounterpartsTest {
  private final Interp interp = Interp.create();

  @AfterEach
  void close() {
    interp.close();
  }

  private static List<Value> words(String... words) {
    return Arrays.stream(words).map(Value::of).toList();
  }

  private static List<String> flat(Token token) {
    return token.flatten().stream().map(t -> t.kind() + " " + t.text()).toList();
  }

  private String eval(String script) throws TclException {
    return interp.eval(script).toString();
  }

  /** What a command gives when a procedure that has a local x calls it, beside a global x. */
  private String fromProcedure(Command command) throws TclException {
    interp.createCommand("probe", command);
    return eval("set x global; apply {{} {set x local; probe}}");
  }

  /** What a coroutine yields from within a step, and then gives when resumed with 20. */
  private String yieldingThrough(Step step) throws TclException {
    interp.createCommand("through", (in, words) -> step);
    return eval("list [coroutine c through] [c 20]");
  }

  @Test
  void evalObjEx() throws TclException {
    Value script = Value.of("incr n");
    interp.eval(script, EvalFlag.DIRECT);
    assertNull(((CachingValue) script).form());
    interp.eval(script);
    Object bytecode = Objects.requireNonNull(((CachingValue) script).form());
    assertEquals(3, interp.eval(script).asInt());
    assertSame(bytecode, ((CachingValue) script).form());
  }

  @Test
  void evalAndEvalEx() throws TclException {
    assertEquals("local", fromProcedure((in, words) -> in.eval("set x")));
    assertEquals("early", eval("return early; error late"));
    TclException error = assertThrows(TclException.class, () -> eval("set y 1\nbreak"));
    assertEquals("invoked \"break\" outside of a loop", error.getMessage());
    assertEquals(2, error.line());
  }

  @Test
  void aNestedEvaluationPassesItsCodeOn() throws TclException {
    interp.createCommand("stop", (in, words) -> in.eval("break"));
    assertEquals("1", eval("while 1 {incr n; stop}; set n"));
  }

  @Test
  void globalEvalAndGlobalEvalObj() throws TclException {
    assertEquals("global", fromProcedure((in, words) -> in.eval("set x", EvalFlag.GLOBAL)));
    assertEquals(
        "global", fromProcedure((in, words) -> in.eval(Value.of("set x"), EvalFlag.GLOBAL)));
  }

  @Test
  void evalObjv() throws TclException {
    assertEquals("[exit] $y", interp.invoke(words("set", "x", "[exit] $y")).toString());
  }

  @Test
  void evalFile(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("a.tcl"), "set n 1\nthrow {MY CODE} bad\n");
    TclException error = assertThrows(TclException.class, () -> interp.evalFile(file));
    assertEquals("MY CODE", error.errorCode().toString());
    assertEquals(Optional.of(file.toString()), error.file());
    assertEquals(2, error.line());
    error = assertThrows(TclException.class, () -> interp.evalFile(folder.resolve("none.tcl")));
    assertTrue(error.getMessage().startsWith("couldn't read file"), error.getMessage());
  }

  @Test
  void varEvalAndVarEvalVa() throws TclException {
    assertEquals("5", eval(String.join("", "string le", "ngth ", "hello")));
  }

  @Test
  void parseCommand() throws SyntaxException {
    String script = "# why\nputs a$b; next";
    ParsedCommand command = Parser.parseCommand(script, 0, script.length(), false);
    assertEquals("# why\n", script.substring(command.commentStart(), command.commentEnd()));
    assertEquals("puts a$b;", script.substring(command.start(), command.end()));
    assertEquals(
        List.of("WORD a$b", "TEXT a", "VARIABLE $b", "TEXT b"), flat(command.words().get(1)));
    assertEquals(3, command.words().get(1).componentCount());
  }

  @Test
  void parseExpr() throws SyntaxException {
    assertEquals(
        List.of("SUB_EXPR -1_0", "OPERATOR -", "SUB_EXPR 1_0", "TEXT 1_0"),
        flat(Parser.parseExpr("-1_0", 0, 4)));
  }

  @Test
  void parseBraces() throws SyntaxException {
    Token word = Parser.parseBraces("{a {b}} rest", 0, 12);
    assertEquals("a {b}", word.children().get(0).text());
    assertEquals(7, word.end());
  }

  @Test
  void parseQuotedString() throws SyntaxException {
    Token word = Parser.parseQuotedString("\"a[b]\" rest", 0, 11);
    assertEquals(List.of("a", "[b]"), word.children().stream().map(Token::text).toList());
    assertEquals(6, word.end());
  }

  @Test
  void parseVarNameAndParseVar() throws Exception {
    Token variable = Parser.parseVarName("$a(k).rest", 0, 10);
    assertEquals(List.of("VARIABLE $a(k)", "TEXT a", "TEXT k"), flat(variable));
    interp.setVariable("a(k)", Value.of("found"));
    assertEquals("found", interp.evalTokens(List.of(variable)).toString());
  }

  @Test
  void evalTokensAndEvalTokensStandard() throws Exception {
    List<Token> tokens = Parser.parseQuotedString("\"\\x41[incr n]\"", 0, 14).children();
    assertEquals("A1", interp.evalTokens(tokens).toString());
    List<Token> breaking = Parser.parseQuotedString("\"[break]\"", 0, 9).children();
    interp.createCommand("tokens", (in, words) -> in.evalTokens(breaking));
    assertEquals("3", eval("catch tokens"));
  }

  @Test
  void nrCreateCommand() throws TclException {
    List<String> deleted = new ArrayList<>();
    Command command = (in, words) -> words.get(0);
    CommandToken first = interp.createCommand("a::b", command, () -> deleted.add("first"));
    eval("rename a::b c");
    assertEquals("::c", first.qualifiedName());
    interp.createCommand("c", command, () -> deleted.add("second"));
    assertTrue(first.isDeleted());
    interp.close();
    assertEquals(List.of("first", "second"), deleted);
    assertThrows(IllegalStateException.class, () -> interp.createCommand("d", command));
  }

  @Test
  void nrEvalObj() throws TclException {
    assertEquals("out 20!", yieldingThrough(Step.eval(Value.of("string cat [yield out] !"))));
  }

  @Test
  void nrEvalObjv() throws TclException {
    assertEquals("out 20", yieldingThrough(Step.invoke(words("yield", "out"))));
  }

  @Test
  void nrCmdSwap() throws TclException {
    CommandToken token = interp.findCommand("yield").orElseThrow();
    assertEquals("out 20", yieldingThrough(Step.invoke(token, words("any name", "out"))));
  }

  @Test
  void nrExprObj() throws TclException {
    assertEquals("out 41", yieldingThrough(Step.expr(Value.of("[yield out] * 2 + 1"))));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 17})
  void nrAddCallback(int code) {
    Step step = Step.eval(Value.of("return -level 0 -code " + code + " x"));
    Outcome outcome = interp.run(step.then((in, ended) -> Value.of(ended.code())));
    assertEquals(Value.of(code), outcome);
  }

  @Test
  void nrCallObjProc() throws TclException {
    interp.createCommand("nested", (in, words) -> in.run(Step.eval(words.get(1))));
    assertEquals("2", eval("nested {expr {1 + 1}}"));
    assertEquals("cannot yield: C stack busy", eval("catch {coroutine c nested yield} m; set m"));
  }
}

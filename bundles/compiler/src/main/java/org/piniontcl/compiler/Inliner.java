package org.piniontcl.compiler;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.compiler.bytecode.BuiltIns;
import org.piniontcl.compiler.bytecode.InlinedName;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.NamedAccess;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.parser.Token;

/**
 * Picks the commands to inline. Each rule checks the form of the whole command before it emits
 * anything, and declines whatever is unusual or wrong: the real command then deals with that.
 */
final class Inliner {
  private static final Set<String> ENSEMBLES =
      Set.of("array", "binary", "chan", "dict", "info", "namespace", "string");
  private static final Set<String> COMMANDS =
      Set.of(
          "append",
          "break",
          "catch",
          "continue",
          "expr",
          "for",
          "foreach",
          "global",
          "if",
          "incr",
          "lappend",
          "lassign",
          "lindex",
          "list",
          "llength",
          "lmap",
          "lrange",
          "lset",
          "return",
          "set",
          "switch",
          "try",
          "upvar",
          "variable",
          "while");

  /** Asked about each command that is made or deleted. Unlike these sets, it needs no division. */
  private static final Set<String> KNOWN = new HashSet<>(COMMANDS);

  static {
    KNOWN.addAll(ENSEMBLES);
  }

  private final ScriptCompiler compiler;
  private final BuiltIns builtIns;
  private final ControlRules control;
  private final LoopRules loops;
  private final VariableRules variables;
  private final NamedRules named;

  Inliner(ScriptCompiler compiler, BuiltIns builtIns) {
    this.compiler = compiler;
    this.builtIns = builtIns;
    this.control = new ControlRules(compiler);
    this.loops = new LoopRules(compiler);
    this.variables = new VariableRules(compiler);
    this.named = new NamedRules(compiler);
  }

  static boolean knows(String name) {
    return KNOWN.contains(name);
  }

  /** Emits the command's code and tells what it assumed, or emits nothing and gives null. */
  @Nullable InlinedName inline(List<Token> words, boolean keep) {
    String name = words.get(0).literal();
    if (name == null) {
      return null;
    }
    String simple = name.startsWith("::") ? name.substring(2) : name;
    if (!knows(simple)) {
      return null;
    }
    String subcommand = null;
    if (ENSEMBLES.contains(simple) && words.size() > 1) {
      subcommand = words.get(1).literal();
    }
    String builtIn =
        subcommand != null || COMMANDS.contains(simple) ? builtIns.find(name, subcommand) : null;
    List<Token> arguments = words.subList(subcommand == null ? 1 : 2, words.size());
    if (builtIn == null) {
      return null;
    }
    if (!emit(builtIn, arguments, keep)) {
      if (subcommand == null) {
        return null;
      }
      callPastEnsemble(WordArray.wrap(Value.of(name), Value.of(subcommand)), builtIn, arguments);
      compiler.dropUnless(keep);
    }
    return new InlinedName(name, subcommand, builtIn);
  }

  private void callPastEnsemble(WordArray written, String builtIn, List<Token> arguments) {
    Value target = Value.of(builtIn);
    compiler.code.push(target);
    int words = 1 + compiler.words(arguments, 0);
    compiler.code.invoke(Op.INVOKE, words).with(written.rewrite(2, target));
  }

  private boolean emit(String builtIn, List<Token> arguments, boolean keep) {
    int count = arguments.size();
    return switch (builtIn) {
      case "::if" -> control.ifCommand(arguments, keep);
      case "::switch" -> new SwitchRule(compiler).emit(arguments, keep);
      case "::try" -> new TryRule(compiler).emit(arguments, keep);
      case "::catch" -> control.catchCommand(arguments, keep);
      case "::expr" -> control.expr(arguments, keep);
      case "::return" -> control.returnCommand(arguments, keep);
      case "::break" -> count == 0 && loops.leave(Outcome.BREAK, keep);
      case "::continue" -> count == 0 && loops.leave(Outcome.CONTINUE, keep);
      case "::while" -> loops.whileCommand(arguments, keep);
      case "::for" -> loops.forCommand(arguments, keep);
      case "::foreach" -> loops.foreach(arguments, false, keep);
      case "::lmap" -> loops.foreach(arguments, true, keep);
      case "::tcl::dict::for" -> loops.dictLoop(arguments, false, keep);
      case "::tcl::dict::map" -> loops.dictLoop(arguments, true, keep);
      case "::set" -> variables.set(arguments, keep) || named.set(arguments, keep);
      case "::incr" -> variables.incr(arguments, keep);
      case "::lassign" -> variables.lassign(arguments, keep);
      case "::upvar" -> variables.upvar(arguments, keep);
      case "::tcl::namespace::upvar" -> variables.namespaceUpvar(arguments, keep);
      case "::global" -> variables.global(arguments, keep);
      case "::variable" -> variables.variable(arguments, keep);
      case "::tcl::info::exists" ->
          variables.exists(arguments, keep) || named.exists(arguments, keep);
      case "::append" -> count >= 2 && variables.update(Update.APPEND, arguments, keep);
      case "::lappend" -> count >= 2 && variables.update(Update.LAPPEND, arguments, keep);
      case "::lset" -> count >= 3 && variables.update(Update.LSET, arguments, keep);
      case "::tcl::dict::set" -> count >= 3 && variables.update(Update.DICT_SET, arguments, keep);
      case "::tcl::dict::unset" ->
          count >= 2 && variables.update(Update.DICT_UNSET, arguments, keep);
      case "::tcl::dict::incr" ->
          (count == 2 || count == 3) && variables.update(Update.DICT_INCR, arguments, keep);
      case "::tcl::dict::append" ->
          count == 3 && variables.update(Update.DICT_APPEND, arguments, keep);
      case "::tcl::dict::lappend" ->
          count == 3 && variables.update(Update.DICT_LAPPEND, arguments, keep);
      case "::tcl::dict::with" ->
          count >= 2 && named.dictScope(NamedAccess.DICT_WITH, arguments, keep);
      case "::tcl::dict::update" ->
          count >= 4 && count % 2 == 0 && named.dictScope(NamedAccess.DICT_UPDATE, arguments, keep);
      case "::list" -> list(arguments, keep);
      case "::llength" -> count == 1 && apply(Primitive.LLENGTH, arguments, keep);
      case "::lindex" -> count >= 2 && apply(Primitive.LINDEX, arguments, keep);
      case "::lrange" -> count == 3 && apply(Primitive.LRANGE, arguments, keep);
      case "::tcl::dict::get" -> count >= 2 && apply(Primitive.DICT_GET, arguments, keep);
      case "::tcl::dict::exists" -> count >= 2 && apply(Primitive.DICT_EXISTS, arguments, keep);
      case "::tcl::string::length" -> count == 1 && apply(Primitive.LENGTH, arguments, keep);
      case "::tcl::string::index" -> count == 2 && apply(Primitive.INDEX, arguments, keep);
      case "::tcl::string::range" -> count == 3 && apply(Primitive.RANGE, arguments, keep);
      case "::tcl::string::equal" -> count == 2 && apply(Primitive.EQUAL, arguments, keep);
      default -> false;
    };
  }

  private boolean apply(Primitive primitive, List<Token> arguments, boolean keep) {
    compiler.code.apply(primitive, compiler.words(arguments, 0));
    compiler.dropUnless(keep);
    return true;
  }

  private boolean list(List<Token> arguments, boolean keep) {
    compiler.code.emit(Op.LIST, compiler.words(arguments, 0));
    compiler.dropUnless(keep);
    return true;
  }

  /** Whether each word's value is a piece of the source, which can be compiled where it stands. */
  static boolean allSimple(List<Token> words) {
    for (Token word : words) {
      if (word.kind() != Token.Kind.SIMPLE_WORD) {
        return false;
      }
    }
    return true;
  }
}

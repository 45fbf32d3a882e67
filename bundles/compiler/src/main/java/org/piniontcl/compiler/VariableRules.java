package org.piniontcl.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.compiler.bytecode.Assembler;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.parser.Token;
import org.piniontcl.spi.text.Names;

/** Inlines the commands that name a variable, where the name is known at compile time. */
final class VariableRules {
  private final ScriptCompiler compiler;
  private final Assembler code;

  VariableRules(ScriptCompiler compiler) {
    this.compiler = compiler;
    this.code = compiler.code;
  }

  boolean set(List<Token> arguments, boolean keep) {
    VariableWord variable = target(arguments, 2);
    if (variable == null) {
      return false;
    }
    int slot = variable.prepare(compiler);
    if (compiler.words(arguments, 1) == 0) {
      code.emit(variable.isElement() ? Op.LOAD_ELEMENT : Op.LOAD).at(slot);
      compiler.dropUnless(keep);
    } else {
      store(variable, slot, keep);
    }
    return true;
  }

  private void store(VariableWord variable, int slot, boolean keep) {
    if (variable.isElement()) {
      code.emit(Op.STORE_ELEMENT).at(slot);
      compiler.dropUnless(keep);
    } else {
      code.emit(keep ? Op.STORE_KEEP : Op.STORE).at(slot);
    }
  }

  boolean incr(List<Token> arguments, boolean keep) {
    VariableWord variable = target(arguments, 2);
    if (variable == null) {
      return false;
    }
    int slot = variable.prepare(compiler);
    if (compiler.words(arguments, 1) == 0) {
      code.push(Value.of(1));
    }
    code.emit(variable.isElement() ? Op.INCR_ELEMENT : Op.INCR).at(slot);
    compiler.dropUnless(keep);
    return true;
  }

  boolean update(Update update, List<Token> arguments, boolean keep) {
    VariableWord variable = VariableWord.of(arguments.get(0));
    if (variable == null) {
      return false;
    }
    int slot = variable.prepare(compiler);
    int count = compiler.words(arguments, 1);
    code.emit(variable.isElement() ? Op.UPDATE_ELEMENT : Op.UPDATE, count).at(slot).with(update);
    compiler.dropUnless(keep);
    return true;
  }

  boolean exists(List<Token> arguments, boolean keep) {
    VariableWord variable = target(arguments, 1);
    if (variable == null) {
      return false;
    }
    int slot = variable.prepare(compiler);
    code.emit(variable.isElement() ? Op.EXISTS_ELEMENT : Op.EXISTS).at(slot);
    compiler.dropUnless(keep);
    return true;
  }

  private static @Nullable VariableWord target(List<Token> arguments, int most) {
    return arguments.isEmpty() || arguments.size() > most
        ? null
        : VariableWord.of(arguments.get(0));
  }

  boolean lassign(List<Token> arguments, boolean keep) {
    List<String> names = arguments.size() < 2 ? null : locals(arguments, 1, 1);
    if (names == null) {
      return false;
    }
    compiler.word(arguments.get(0));
    for (int i = 0; i < names.size(); i++) {
      code.emit(Op.DUP);
      code.push(Value.of(i));
      code.apply(Primitive.LINDEX, 2);
      code.emit(Op.STORE).at(code.slots().slotFor(names.get(i)));
    }
    if (keep) {
      code.push(Value.of(names.size()));
      code.push(Value.of("end"));
      code.apply(Primitive.LRANGE, 3);
    }
    compiler.dropUnless(keep);
    return true;
  }

  boolean upvar(List<Token> arguments, boolean keep) {
    int first = arguments.size() % 2;
    String level = first == 0 ? "1" : arguments.get(0).literal();
    List<String> names = arguments.size() < 2 ? null : locals(arguments, first + 1, 2);
    if (!compiler.isProcedure || names == null || level == null || !isPlainLevel(level)) {
      return false;
    }
    for (int i = 0; i < names.size(); i++) {
      compiler.word(arguments.get(first + 2 * i));
      code.emit(Op.UPVAR).at(code.slots().slotFor(names.get(i))).with(Literals.of(level));
    }
    compiler.emptyResult(keep);
    return true;
  }

  private static boolean isPlainLevel(String level) {
    return level.equals("#0") || (Literals.of(level) instanceof IntValue up && up.value >= 0);
  }

  boolean namespaceUpvar(List<Token> arguments, boolean keep) {
    int count = arguments.size();
    List<String> names = count < 3 || count % 2 == 0 ? null : locals(arguments, 2, 2);
    if (!compiler.isProcedure || names == null) {
      return false;
    }
    compiler.word(arguments.get(0));
    for (int i = 0; i < names.size(); i++) {
      if (i < names.size() - 1) {
        code.emit(Op.DUP);
      }
      compiler.word(arguments.get(1 + 2 * i));
      code.emit(Op.NAMESPACE_UPVAR).at(code.slots().slotFor(names.get(i)));
    }
    compiler.emptyResult(keep);
    return true;
  }

  boolean variable(List<Token> arguments, boolean keep) {
    String tail = compiler.isProcedure && arguments.size() == 1 ? tail(arguments.get(0)) : null;
    if (tail == null) {
      return false;
    }
    compiler.word(arguments.get(0));
    code.emit(Op.VARIABLE).at(code.slots().slotFor(tail));
    compiler.emptyResult(keep);
    return true;
  }

  /** The simple name that a word is sure to end in, as {@code ${ns}::count} is; else null. */
  private static @Nullable String tail(Token word) {
    String ending = word.literal();
    if (ending == null) {
      ending = word.children().get(word.children().size() - 1).literal();
      ending = ending != null && Names.isQualified(ending) ? ending : null;
    }
    return ending == null || ending.endsWith(")") ? null : Names.tail(ending);
  }

  boolean global(List<Token> arguments, boolean keep) {
    for (Token word : arguments) {
      String name = word.literal();
      if (name == null || Names.openParenthesis(name) >= 0) {
        return false;
      }
    }
    if (!compiler.isProcedure || arguments.isEmpty()) {
      return false;
    }
    for (Token word : arguments) {
      String name = Objects.requireNonNull(word.literal());
      code.emit(Op.GLOBAL).at(code.slots().slotFor(Names.tail(name))).with(name);
    }
    compiler.emptyResult(keep);
    return true;
  }

  /** Every {@code stride}th word from {@code first}, if they all name plain locals. */
  private static @Nullable List<String> locals(List<Token> words, int first, int stride) {
    List<String> names = new ArrayList<>();
    for (int i = first; i < words.size(); i += stride) {
      String name = words.get(i).literal();
      if (name == null || !VariableWord.isLocalScalar(name)) {
        return null;
      }
      names.add(name);
    }
    return names;
  }
}

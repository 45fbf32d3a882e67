package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.variable.NameHint;
import org.piniontcl.spi.text.Names;

/** Makes the nodes that have a local stand for another variable. */
final class LinkNodes {
  private LinkNodes() {}

  /** A link to a namespace's variable whose simple name is written out. */
  record Link(int at, int local, Value name, NameHint hint) {
    /** The link that a PUSH and the instruction after it make, if that is of this kind. */
    static @Nullable Link at(Instruction[] instructions, int pc, Op kind) {
      if (instructions[pc].op != Op.PUSH || instructions[pc + 1].op != kind) {
        return null;
      }
      Value name = (Value) instructions[pc].constant();
      String text = name.toString();
      return Names.isQualified(text) || Names.openParenthesis(text) >= 0
          ? null
          : new Link(pc + 1, instructions[pc + 1].index, name, new NameHint(text));
    }
  }

  static Expression of(Instruction in, Expression.Place place, Expression[] operands) {
    int local = in.index;
    return switch (in.op) {
      case VARIABLE ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value name, Value unused) throws TclException {
              run.declare(local, name);
              return name;
            }
          };
      case UPVAR ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value name, Value unused) throws TclException {
              run.upvar(local, (Value) in.constant(), name);
              return name;
            }
          };
      case GLOBAL -> global(place, local, (String) in.constant());
      default ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value namespace, Value name) throws TclException {
              run.namespaceUpvar(local, namespace, name);
              return name;
            }
          };
    };
  }

  private static Expression global(Expression.Place place, int local, String name) {
    NameHint hint = Names.isQualified(name) ? null : new NameHint(name);
    return new Expression(place) {
      @Override
      Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
        NamespaceNode global = run.evaluator.globalFrame.namespace;
        if (hint == null || global.resolver() != null) {
          run.global(local, name);
        } else {
          run.frame.link(local, hint.make(global.variables).target());
        }
        return Value.empty();
      }
    };
  }

  /** The {@code variable} commands with which so many procedures begin. */
  static Expression declarations(Expression.Place place, Link[] links) {
    return new Expression(place) {
      @Override
      Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
        CallFrame frame = run.frame;
        for (Link link : links) {
          run.pc = link.at;
          frame.link(link.local, link.hint.make(frame.namespace.variables).declareTarget());
        }
        return Value.empty();
      }
    };
  }

  /** A whole {@code namespace upvar}. */
  static Expression intoNamespace(Expression.Place place, Expression name, Link[] links) {
    return new Expression(place, name) {
      @Override
      Value apply(BytecodeActivation run, Value namespace, Value unused) throws TclException {
        NamespaceNode home = run.namespaceNamed(namespace);
        for (Link link : links) {
          if (home.resolver() == null) {
            run.frame.link(link.local, link.hint.make(home.variables).target());
          } else {
            run.namespaceUpvar(link.local, namespace, link.name);
          }
        }
        return namespace;
      }
    };
  }
}

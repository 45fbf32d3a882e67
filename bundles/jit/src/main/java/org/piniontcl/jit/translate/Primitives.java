package org.piniontcl.jit.translate;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.compiler.operation.NameJoiner;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.Operand;
import org.piniontcl.jit.emit.Representation;
import org.piniontcl.jit.runtime.Containers;
import org.piniontcl.jit.runtime.ListDraft;

/** Makes the operands that the list, dictionary and string instructions give. */
final class Primitives {
  private final Emitter out;
  private final Profile profile;
  private final Operators operators;
  private final RowCache rows;

  Primitives(Emitter out, Profile profile, Operators operators, RowCache rows) {
    this.rows = rows;
    this.out = out;
    this.profile = profile;
    this.operators = operators;
  }

  Operand apply(int pc, Primitive primitive, List<Operand> arguments, boolean inTightLoop) {
    Operand first = arguments.get(0);
    Operand last = arguments.get(arguments.size() - 1);
    boolean two = arguments.size() == 2;
    Operand direct =
        switch (primitive) {
          case NORMALIZE -> operators.normalize(first);
          case LLENGTH ->
              first.hasShortcut(Representation.DRAFT)
                  ? onDraft(Representation.LONG, "draftLength", first)
                  : call(Representation.LONG, Lists.class, "length", first);
          case LENGTH -> call(Representation.LONG, Containers.class, "length", first);
          case EQUAL -> call(Representation.BOOLEAN, Strings.class, "equal", first, last);
          case LINDEX -> lindex(pc, arguments, inTightLoop);
          case INDEX ->
              isInteger(pc, last) ? indexed(Representation.VALUE, "character", first, last) : null;
          case RANGE ->
              call(Representation.VALUE, Strings.class, "range", first, arguments.get(1), last);
          case LRANGE ->
              call(Representation.VALUE, Lists.class, "range", first, arguments.get(1), last);
          case DICT_GET -> dictGet(arguments);
          case DICT_EXISTS ->
              two
                  ? call(Representation.BOOLEAN, Containers.class, "dictExists", first, last)
                  : null;
          default -> null;
        };
    if (direct != null) {
      return direct;
    }
    Runnable code =
        () -> {
          out.constant(primitive, Primitive.class);
          out.array(arguments);
          out.call(Containers.class, "apply", 2);
        };
    return Operand.of(Representation.VALUE, code, arguments.toArray(new Operand[0]));
  }

  /** Only the last index is profiled. */
  private Operand lindex(int pc, List<Operand> arguments, boolean inTightLoop) {
    Operand list = arguments.get(0);
    for (int i = 1; i < arguments.size(); i++) {
      Operand index = arguments.get(i);
      boolean integer =
          i == arguments.size() - 1 ? isInteger(pc, index) : index.form() == Representation.LONG;
      String general = arguments.size() == 2 ? "lindex" : "descend";
      if (!integer) {
        list = call(Representation.VALUE, Containers.class, general, list, index);
      } else if (i < arguments.size() - 1
          && inTightLoop
          && !list.hasShortcut(Representation.DRAFT)) {
        list = rows.of(list, index);
      } else {
        list = element(list, index);
      }
    }
    return list;
  }

  private Operand dictGet(List<Operand> arguments) {
    Operand dict = arguments.get(0);
    for (Operand key : arguments.subList(1, arguments.size())) {
      dict = call(Representation.VALUE, Containers.class, "dictGet", dict, key);
    }
    return dict;
  }

  private Operand element(Operand list, Operand index) {
    if (!list.hasShortcut(Representation.DRAFT)) {
      return indexed(Representation.VALUE, "element", list, index)
          .orAs(
              Representation.LONG,
              indexed(Representation.LONG, "integerElement", list, index).code());
    }
    return onDraft(Representation.VALUE, "draftElement", list, index)
        .orAs(
            Representation.LONG, onDraft(Representation.LONG, "draftInteger", list, index).code());
  }

  private Operand onDraft(Representation form, String method, Operand list, Operand... indices) {
    Runnable code =
        () -> {
          out.push(list, Representation.DRAFT);
          for (Operand index : indices) {
            out.push(index, Representation.LONG);
          }
          out.call(Containers.class, method, 1 + indices.length);
        };
    return Operand.of(form, code, indices);
  }

  /**
   * Code that makes the update in the {@link ListDraft} on the JVM's stack, if that can be done.
   */
  @Nullable Runnable updateOfDraft(int pc, Update update, List<Operand> arguments) {
    boolean appends = update == Update.LAPPEND && arguments.size() == 1;
    Operand first = arguments.get(0);
    if (!appends && !(update == Update.LSET && arguments.size() == 2 && isInteger(pc, first))) {
      return null;
    }
    Operand element = arguments.get(arguments.size() - 1);
    boolean integer = element.form() == Representation.LONG;
    return () -> {
      if (!appends) {
        out.push(first, Representation.LONG);
      }
      out.push(element, integer ? Representation.LONG : Representation.VALUE);
      String method = (appends ? "append" : "set") + (integer ? "Integer" : "");
      out.call(ListDraft.class, method, arguments.size());
    };
  }

  /** The value that an update gives a variable. */
  Operand update(int pc, Update update, Operand old, List<Operand> arguments) {
    Operand first = arguments.get(0);
    if (update == Update.APPEND && arguments.size() == 1) {
      return call(Representation.VALUE, Strings.class, "append", old, first);
    } else if (update == Update.LAPPEND && arguments.size() == 1) {
      return call(Representation.VALUE, Containers.class, "lappend", old, first);
    } else if (update == Update.LSET && arguments.size() == 2 && isInteger(pc, first)) {
      return indexed(Representation.VALUE, "setElement", old, first, arguments.get(1));
    } else if (update == Update.LSET
        && arguments.size() == 3
        && first.form() == Representation.LONG
        && arguments.get(1).form() == Representation.LONG) {
      return nestedSet(old, arguments);
    } else if (update == Update.DICT_SET && arguments.size() == 2) {
      return call(Representation.VALUE, Containers.class, "dictSet", old, first, arguments.get(1));
    } else if (update == Update.DICT_SET && arguments.size() == 3) {
      return call(
          Representation.VALUE,
          Containers.class,
          "dictSet",
          old,
          first,
          arguments.get(1),
          arguments.get(2));
    }
    Runnable code =
        () -> {
          out.constant(update, Update.class);
          out.push(old, Representation.VALUE);
          out.array(arguments);
          out.call(Containers.class, "update", 3);
        };
    return Operand.of(Representation.VALUE, code);
  }

  private Operand nestedSet(Operand list, List<Operand> arguments) {
    Runnable code =
        () -> {
          out.push(list, Representation.VALUE);
          out.push(arguments.get(0), Representation.LONG);
          out.push(arguments.get(1), Representation.LONG);
          out.push(arguments.get(2), Representation.VALUE);
          out.call(Containers.class, "setElement", 4);
        };
    return Operand.of(Representation.VALUE, code);
  }

  Operand join(List<Operand> parts) {
    Value before = parts.get(0).constant();
    Value after = parts.get(parts.size() - 1).constant();
    List<Operand> varying =
        parts.subList(before == null ? 0 : 1, parts.size() - (after == null ? 0 : 1));
    if (varying.size() != 1 || varying.get(0).form() == Representation.LONG) {
      return gather("join", parts);
    }
    NameJoiner joiner =
        new NameJoiner(
            Objects.requireNonNullElse(before, Value.empty()),
            Objects.requireNonNullElse(after, Value.empty()));
    Runnable code =
        () -> {
          out.constant(joiner, NameJoiner.class);
          out.push(varying.get(0), Representation.VALUE);
          out.call(NameJoiner.class, "join", 1);
        };
    return Operand.of(Representation.VALUE, code, varying.get(0));
  }

  /** A method of {@link Containers} that takes all the operands in an array. */
  Operand gather(String method, List<Operand> operands) {
    Runnable code =
        () -> {
          out.array(operands);
          out.call(Containers.class, method, 1);
        };
    return Operand.of(Representation.VALUE, code, operands.toArray(new Operand[0]));
  }

  private boolean isInteger(int pc, Operand index) {
    int seen = profile.right(pc);
    return index.kinds(seen == 0 ? Profile.OTHER : seen) == Profile.INTEGER;
  }

  /** A method of {@link Containers} whose second parameter is an unboxed index. */
  private Operand indexed(Representation form, String method, Operand... operands) {
    Runnable code =
        () -> {
          for (int i = 0; i < operands.length; i++) {
            out.push(operands[i], i == 1 ? Representation.LONG : Representation.VALUE);
          }
          out.call(Containers.class, method, operands.length);
        };
    return Operand.of(form, code, operands);
  }

  private Operand call(Representation form, Class<?> owner, String method, Operand... operands) {
    Runnable code =
        () -> {
          for (Operand operand : operands) {
            out.push(operand, Representation.VALUE);
          }
          out.call(owner, method, operands.length);
        };
    return Operand.of(form, code, operands);
  }
}

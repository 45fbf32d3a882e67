package org.piniontcl.jit.translate;

import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.Optional;
import org.piniontcl.api.Value;
import org.piniontcl.engine.call.CallSite;
import org.piniontcl.engine.tiering.PlainSite;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.Operand;
import org.piniontcl.jit.emit.Representation;
import org.piniontcl.jit.runtime.Doubles;
import org.piniontcl.jit.runtime.Longs;
import org.piniontcl.spi.binding.Conversion;
import org.piniontcl.spi.binding.PlainCall;

/** Passes a call's words to a plain method, each in the form that its parameter takes. */
final class PlainArguments {
  private final Emitter out;
  private final PlainSite site;

  private final List<Operand> words;

  PlainArguments(Emitter out, PlainSite site, List<Operand> written) {
    this.out = out;
    this.site = site;

    this.words = written.subList(site.skipped(), written.size());
  }

  /** Pushes the method's handle and its arguments. */
  void push() {
    out.constant(site.call().method(), MethodHandle.class);
    site.call().arguments().forEach(this::pass);
  }

  /** The method's result, once {@link #push} has run. */
  Operand result() {
    MethodHandle method = site.call().method();
    return Operand.of(formOf(method.type().returnType()), () -> out.callExactly(method));
  }

  /** The whole call, of a method that may be called whenever its result is wanted. */
  Operand pureCall(Runnable guard) {
    Operand result = result();
    Runnable code =
        () -> {
          guard.run();
          push();
          result.code().run();
        };
    return Operand.of(result.form(), code, words.toArray(new Operand[0]));
  }

  private void pass(PlainCall.Argument argument) {
    if (argument instanceof PlainCall.Word word && word.wrapped()) {
      wrap(words.get(word.index()), word.conversion());
    } else if (argument instanceof PlainCall.Word word) {
      convert(words.get(word.index()), word.conversion());
    } else if (argument instanceof PlainCall.Fallback fallback) {
      convert(
          Operand.of(Representation.VALUE, () -> out.constant(fallback.word(), Value.class)),
          fallback.conversion());
    } else if (argument instanceof PlainCall.Rest rest) {
      out.array(words.subList(rest.start(), words.size()));
    } else if (argument instanceof PlainCall.Absent) {
      out.call(Optional.class, "empty", 0);
    } else {
      out.constant(site.callSite(), CallSite.class);
      out.array(words);
      out.call(CallSite.class, "words", 1);
    }
  }

  private void wrap(Operand word, Conversion conversion) {
    if (conversion.javaType().isPrimitive()) {
      out.constant(conversion, Conversion.class);
      out.push(word, Representation.VALUE);
      out.call(Conversion.class, "apply", 1);
    } else {
      convert(word, conversion);
    }
    out.call(Optional.class, "of", 1);
  }

  private void convert(Operand word, Conversion conversion) {
    boolean unboxed =
        word.form() == formOf(conversion.javaType()) && word.form() != Representation.VALUE;
    out.push(word, unboxed ? word.form() : Representation.VALUE);
    if (!unboxed) {
      out.call(Value.class, conversion.accessor(), 0);
    } else if (conversion == Conversion.INT) {
      out.call(Longs.class, "narrow", 1);
    } else if (conversion == Conversion.DOUBLE) {
      out.call(Doubles.class, "checked", 1);
    }
  }

  private static Representation formOf(Class<?> type) {
    if (type == long.class || type == int.class) {
      return Representation.LONG;
    }
    return type == double.class
        ? Representation.DOUBLE
        : type == boolean.class ? Representation.BOOLEAN : Representation.VALUE;
  }
}

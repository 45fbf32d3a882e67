package org.piniontcl.spi.binding;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.WordArray;

/** Builds a method handle that checks, converts and calls, with no boxing and no argument array. */
final class CallHandles {
  private static final MethodType CALL =
      methodType(Step.class, Object.class, Interp.class, WordArray.class);
  private static final int WORDS = 2;

  private CallHandles() {}

  /** A handle that takes the target, the interpreter and the words, and gives a step. */
  static MethodHandle of(Method method, Signature signature) throws ReflectiveOperationException {
    MethodHandle call = MethodHandles.lookup().unreflect(method).asFixedArity();
    if (Modifier.isStatic(method.getModifiers())) {
      call = MethodHandles.dropArguments(call, 0, Object.class);
    }
    if (signature.options() != null) {
      return spreading(returningStep(call), signature);
    }
    if (!signature.takesInterp()) {
      call = MethodHandles.dropArguments(call, 1, Interp.class);
    }
    call = returningStep(call);
    MethodHandle[] readers = new MethodHandle[signature.sources().size()];
    for (int i = 0; i < readers.length; i++) {
      Class<?> parameter = call.type().parameterType(WORDS + i);
      readers[i] =
          reader(signature.sources().get(i)).asType(methodType(parameter, WordArray.class));
    }
    call = MethodHandles.filterArguments(call, WORDS, readers);
    call =
        call.asType(
            call.type().changeParameterType(0, Object.class).changeParameterType(1, Interp.class));
    int[] order = new int[WORDS + readers.length];
    Arrays.setAll(order, i -> Math.min(i, WORDS));
    call = MethodHandles.permuteArguments(call, CALL, order);
    return MethodHandles.filterArguments(call, WORDS, bound(signature, "checked", WordArray.class));
  }

  /** Options are parsed into an array, since where each stands is not known beforehand. */
  private static MethodHandle spreading(MethodHandle call, Signature signature)
      throws ReflectiveOperationException {
    MethodHandle arguments =
        MethodHandles.lookup()
            .bind(
                signature,
                "argumentsOf",
                methodType(Object[].class, Interp.class, WordArray.class));
    MethodHandle spread = call.asSpreader(Object[].class, call.type().parameterCount() - 1);
    return MethodHandles.collectArguments(spread, 1, arguments).asType(CALL);
  }

  /**
   * The method itself, with primitives for its boxed parameters, and one of four kinds of result.
   */
  static MethodHandle plain(Method method, Object target) throws ReflectiveOperationException {
    MethodHandle call = MethodHandles.lookup().unreflect(method).asFixedArity();
    if (!Modifier.isStatic(method.getModifiers())) {
      call = call.bindTo(target);
    }
    Class<?> declared = method.getReturnType();
    MethodType unboxed = call.type().unwrap();
    if (declared.isPrimitive() && declared != void.class) {
      return call.asType(declared == int.class ? unboxed.changeReturnType(long.class) : unboxed);
    }
    return MethodHandles.filterReturnValue(
        call.asType(unboxed.changeReturnType(Object.class)),
        MethodHandles.lookup()
            .findStatic(Results.class, "valueOf", methodType(Value.class, Object.class)));
  }

  private static MethodHandle reader(Signature.Source source) throws ReflectiveOperationException {
    if (source instanceof Signature.Required required
        && required.converter() instanceof Conversion conversion) {
      return converting(source, conversion);
    }
    if (source instanceof Signature.Defaulted defaulted
        && defaulted.converter() instanceof Conversion conversion) {
      return converting(source, conversion);
    }
    return bound(source, "from", Object.class);
  }

  private static MethodHandle converting(Signature.Source source, Conversion conversion)
      throws ReflectiveOperationException {
    return MethodHandles.filterReturnValue(bound(source, "word", Value.class), conversion.handle());
  }

  private static MethodHandle bound(Object receiver, String name, Class<?> result)
      throws ReflectiveOperationException {
    return MethodHandles.lookup().bind(receiver, name, methodType(result, WordArray.class));
  }

  private static MethodHandle returningStep(MethodHandle call) throws ReflectiveOperationException {
    Class<?> declared = call.type().returnType();
    boolean unboxed = declared.isPrimitive() && declared != void.class;
    Class<?> result = !unboxed ? Object.class : declared == int.class ? long.class : declared;
    MethodHandle wrap =
        unboxed
            ? MethodHandles.lookup().findStatic(Value.class, "of", methodType(Value.class, result))
            : MethodHandles.lookup()
                .findStatic(Results.class, "of", methodType(Step.class, result));
    return MethodHandles.filterReturnValue(
        call.asType(call.type().changeReturnType(result)),
        wrap.asType(methodType(Step.class, result)));
  }
}

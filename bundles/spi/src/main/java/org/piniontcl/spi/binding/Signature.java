package org.piniontcl.spi.binding;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Default;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Option;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * How the words of a call become the arguments of a {@link TclCommand} method. It and its parts are
 * records, whose fields HotSpot folds into constants once they are bound into a method handle.
 *
 * @param sources one for each parameter but an {@link Interp} and the options
 * @param fewest the least number of words, counting the command's name but no options
 */
record Signature(
    boolean takesInterp,
    List<Source> sources,
    @Nullable OptionParser options,
    int fewest,
    int most,
    String usage) {
  /** Where a parameter gets its argument. */
  sealed interface Source {
    Object from(WordArray words) throws TclException;

    /** What it comes to in a call of this many words; null if compiled code cannot convert it. */
    PlainCall.@Nullable Argument in(int words);
  }

  /** The whole call. */
  record Whole() implements Source {
    @Override
    public Object from(WordArray words) {
      return words;
    }

    @Override
    public PlainCall.Argument in(int words) {
      return new PlainCall.Whole();
    }
  }

  /** The words from one on. */
  record Rest(int start) implements Source {
    @Override
    public Object from(WordArray words) {
      Value[] all = words.array();
      return Arrays.copyOfRange(all, Math.min(start, all.length), all.length);
    }

    @Override
    public PlainCall.Argument in(int words) {
      return new PlainCall.Rest(Math.min(start, words));
    }
  }

  /** A word that must be there. Its place moves with the optional words before it. */
  record Required(Converter converter, int firstIndex, int optionalBefore, int fewest)
      implements Source {
    Value word(WordArray words) {
      return words.get(index(words.size()));
    }

    private int index(int words) {
      return firstIndex + Math.min(optionalBefore, words - fewest);
    }

    @Override
    public PlainCall.@Nullable Argument in(int words) {
      return converter instanceof Conversion conversion
          ? new PlainCall.Word(index(words), conversion, false)
          : null;
    }

    @Override
    public Object from(WordArray words) throws TclException {
      return converter.apply(word(words));
    }
  }

  /** A word with a {@link Default}, which is there in a call of at least {@code needed} words. */
  record Defaulted(Converter converter, int index, int needed, Value fallback) implements Source {
    Value word(WordArray words) {
      return words.size() >= needed ? words.get(index) : fallback;
    }

    @Override
    public PlainCall.@Nullable Argument in(int words) {
      if (!(converter instanceof Conversion conversion)) {
        return null;
      }
      return words >= needed
          ? new PlainCall.Word(index, conversion, false)
          : new PlainCall.Fallback(fallback, conversion);
    }

    @Override
    public Object from(WordArray words) throws TclException {
      return converter.apply(word(words));
    }
  }

  /** A word for an {@link Optional}, which is there in a call of at least {@code needed} words. */
  record Maybe(Converter converter, int index, int needed) implements Source {
    @Override
    public Object from(WordArray words) throws TclException {
      return words.size() >= needed
          ? Optional.of(converter.apply(words.get(index)))
          : Optional.empty();
    }

    @Override
    public PlainCall.@Nullable Argument in(int words) {
      if (!(converter instanceof Conversion conversion)) {
        return null;
      }
      return words >= needed ? new PlainCall.Word(index, conversion, true) : new PlainCall.Absent();
    }
  }

  /** Reads a method's signature. An empty usage is made from the parameters' names. */
  static Signature of(Method method, String usage) {
    checkOutline(method);
    List<Parameter> parameters = List.of(method.getParameters());
    Class<?> first = parameters.isEmpty() ? void.class : parameters.get(0).getType();
    boolean takesInterp = first == Interp.class || first == InterpInternals.class;
    parameters = parameters.subList(takesInterp ? 1 : 0, parameters.size());
    if (parameters.size() == 1 && parameters.get(0).getType() == Words.class) {
      return new Signature(takesInterp, List.of(new Whole()), null, 0, Integer.MAX_VALUE, usage);
    }
    boolean takesRest =
        !parameters.isEmpty() && parameters.get(parameters.size() - 1).getType() == Value[].class;
    OptionParser options = OptionParser.of(method, parameters);
    List<Parameter> singles =
        new ArrayList<>(parameters.subList(0, parameters.size() - (takesRest ? 1 : 0)));
    if (options != null) {
      singles.subList(options.position(), options.position() + options.size()).clear();
    }
    int fewest = 1;
    for (Parameter parameter : singles) {
      fewest += isOptional(parameter) ? 0 : 1;
    }
    List<Source> sources = sourcesOf(method, singles, fewest);
    if (takesRest) {
      sources.add(new Rest(singles.size() + 1));
    }
    return new Signature(
        takesInterp,
        List.copyOf(sources),
        options,
        fewest,
        takesRest ? Integer.MAX_VALUE : singles.size() + 1,
        usage.isEmpty() ? usageOf(parameters, options) : usage);
  }

  static IllegalArgumentException unsound(Method method, String reason) {
    String name = method.getDeclaringClass().getName() + "." + method.getName();
    return new IllegalArgumentException(name + " cannot be a Tcl command: " + reason);
  }

  /** Whether the method neither takes the interpreter nor returns work for it. */
  boolean isPlain(Method method) {
    Class<?> result = method.getReturnType();
    return !takesInterp
        && (!Step.class.isAssignableFrom(result) || Value.class.isAssignableFrom(result));
  }

  WordArray checked(WordArray words) throws TclException {
    if (words.size() < fewest || words.size() > most) {
      throw words.wrongArgs(1, usage);
    }
    return words;
  }

  Object[] argumentsOf(Interp interp, WordArray words) throws TclException {
    return options == null ? positional(interp, words) : withOptions(options, interp, words);
  }

  private Object[] withOptions(OptionParser parser, Interp interp, WordArray words)
      throws TclException {
    if (words.size() < fewest) {
      throw words.wrongArgs(1, usage);
    }
    OptionParser.Parsed parsed = parser.parse(words, fewest);
    List<Object> arguments = new ArrayList<>(Arrays.asList(positional(interp, parsed.rest())));
    arguments.addAll((takesInterp ? 1 : 0) + parser.position(), parsed.arguments());
    return arguments.toArray();
  }

  private Object[] positional(Interp interp, WordArray words) throws TclException {
    checked(words);
    int first = takesInterp ? 1 : 0;
    Object[] arguments = new Object[first + sources.size()];
    if (takesInterp) {
      arguments[0] = interp;
    }
    for (int i = first; i < arguments.length; i++) {
      arguments[i] = sources.get(i - first).from(words);
    }
    return arguments;
  }

  private static void checkOutline(Method method) {
    if (Modifier.isPrivate(method.getModifiers())) {
      throw unsound(method, "it is private");
    }
    Class<?> result = method.getReturnType();
    if (result != void.class
        && !result.isEnum()
        && !Step.class.isAssignableFrom(result)
        && Converter.to(method.getGenericReturnType()) == null) {
      throw unsound(method, "it returns " + method.getGenericReturnType().getTypeName());
    }
  }

  private static List<Source> sourcesOf(Method method, List<Parameter> singles, int fewest) {
    List<Source> sources = new ArrayList<>();
    int optional = 0;
    for (Parameter parameter : singles) {
      int index = sources.size() + 1;
      Converter converter = converterOf(method, parameter);
      if (parameter.isAnnotationPresent(Default.class)) {
        Value word = defaultOf(method, parameter, converter);
        sources.add(new Defaulted(converter, index, fewest + ++optional, word));
      } else if (parameter.getType() == Optional.class) {
        sources.add(new Maybe(converter, index, fewest + ++optional));
      } else {
        sources.add(new Required(converter, index - optional, optional, fewest));
      }
    }
    return sources;
  }

  static Converter converterOf(Method method, Parameter parameter) {
    Type type = parameter.getParameterizedType();
    Type wanted =
        type instanceof ParameterizedType generic && generic.getRawType() == Optional.class
            ? generic.getActualTypeArguments()[0]
            : type;
    Converter converter =
        wanted instanceof Class<?> plain && plain.isEnum()
            ? new Converter.ToEnum(plain, nounFor(parameter, plain))
            : Converter.to(wanted);
    if (converter == null) {
      throw unsound(
          method, "parameter " + parameter.getName() + " cannot have type " + type.getTypeName());
    }
    return converter;
  }

  /** What an error calls an enum's argument: the parameter's name, or else the enum's, in words. */
  private static String nounFor(Parameter parameter, Class<?> type) {
    String name = parameter.isNamePresent() ? parameter.getName() : type.getSimpleName();
    return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }

  static Value defaultOf(Method method, Parameter parameter, Converter converter) {
    String name = "parameter " + parameter.getName();
    if (parameter.getType() == Optional.class) {
      throw unsound(method, name + " is Optional and has a @Default too");
    }
    Value word = Value.of(parameter.getAnnotation(Default.class).value());
    try {
      converter.apply(word);
    } catch (TclException bad) {
      throw unsound(method, name + " has a bad @Default: " + bad.getMessage());
    }
    return word;
  }

  static boolean isOptional(Parameter parameter) {
    return parameter.getType() == Optional.class || parameter.isAnnotationPresent(Default.class);
  }

  private static String usageOf(List<Parameter> parameters, @Nullable OptionParser options) {
    List<String> usage = new ArrayList<>();
    for (Parameter parameter : parameters) {
      String name = parameter.getName();
      if (parameter.getType() == Value[].class) {
        usage.add("?" + name + " ...?");
      } else if (!parameter.isAnnotationPresent(Option.class)) {
        usage.add(isOptional(parameter) ? "?" + name + "?" : name);
      }
    }
    if (options != null) {
      usage.addAll(options.position(), options.usage(parameters));
    }
    return String.join(" ", usage);
  }
}

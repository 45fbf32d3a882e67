package org.piniontcl.spi.binding;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Default;
import org.piniontcl.api.Option;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.text.Options;

/** Takes the words for a method's {@link Option} parameters out of a call. */
final class OptionParser {
  private static final String END = "--";

  /** A flag has no converter, and an {@code Optional} no fallback. */
  private record Slot(@Nullable Converter converter, @Nullable Value fallback) {
    Object argument(@Nullable Value given) throws TclException {
      if (converter == null) {
        return given != null;
      } else if (fallback != null) {
        return converter.apply(given == null ? fallback : given);
      }
      return given == null ? Optional.empty() : Optional.of(converter.apply(given));
    }
  }

  /** The options' arguments, in the order of their parameters, and the call without them. */
  record Parsed(List<Object> arguments, WordArray rest) {}

  private final int position;
  private final boolean hasWordsAfter;
  private final List<Slot> slots = new ArrayList<>();
  private final String[] names;

  private OptionParser(Method method, List<Parameter> options, int position, boolean wordsAfter) {
    this.position = position;
    this.hasWordsAfter = wordsAfter;
    List<String> known = new ArrayList<>();
    for (Parameter parameter : options) {
      String name = parameter.getAnnotation(Option.class).value();
      if (name.length() < 2 || !name.startsWith("-") || name.equals(END) || known.contains(name)) {
        throw Signature.unsound(method, "an option cannot be named \"" + name + "\"");
      }
      known.add(name);
      slots.add(slotOf(method, parameter, name));
    }
    if (wordsAfter) {
      known.add(END);
    }
    this.names = known.toArray(new String[0]);
  }

  /** Null if none of the parameters is an option. */
  static @Nullable OptionParser of(Method method, List<Parameter> parameters) {
    int start = 0;
    while (start < parameters.size() && !isOption(parameters.get(start))) {
      start++;
    }
    if (start == parameters.size()) {
      return null;
    }
    int end = start + (int) parameters.stream().filter(OptionParser::isOption).count();
    List<Parameter> options = parameters.subList(start, end);
    if (!options.stream().allMatch(OptionParser::isOption)) {
      throw Signature.unsound(method, "its options are not consecutive");
    } else if (parameters.subList(0, start).stream().anyMatch(Signature::isOptional)) {
      throw Signature.unsound(method, "an optional parameter comes before its options");
    }
    return new OptionParser(method, options, start, end < parameters.size());
  }

  private static boolean isOption(Parameter parameter) {
    return parameter.isAnnotationPresent(Option.class);
  }

  private static Slot slotOf(Method method, Parameter parameter, String name) {
    if (Signature.isOptional(parameter)) {
      Converter converter = Signature.converterOf(method, parameter);
      boolean defaulted = parameter.isAnnotationPresent(Default.class);
      return new Slot(
          converter, defaulted ? Signature.defaultOf(method, parameter, converter) : null);
    } else if (parameter.getType() != boolean.class) {
      throw Signature.unsound(
          method, "option " + name + " must be a boolean or an Optional, or have a @Default");
    }
    return new Slot(null, null);
  }

  /** How many parameters come before the options. */
  int position() {
    return position;
  }

  int size() {
    return slots.size();
  }

  /** The options as {@code wrong # args} shows them, given all the method's parameters. */
  List<String> usage(List<Parameter> parameters) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      boolean takesValue = i < slots.size() && slots.get(i).converter() != null;
      String value = takesValue ? " " + parameters.get(position + i).getName() : "";
      parts.add("?" + names[i] + value + "?");
    }
    return parts;
  }

  /**
   * Parses a call of at least {@code fewest} words.
   *
   * @param fewest how many words it must have besides options, counting the command's name
   */
  Parsed parse(WordArray words, int fewest) throws TclException {
    int start = position + 1;
    int limit = words.size() - (fewest - start);
    @Nullable Value[] given = new Value[slots.size()];
    int next = start;
    while (next < limit && (!hasWordsAfter || looksLikeOption(words.get(next)))) {
      Value word = words.get(next++);
      if (word.toString().equals(END)) {
        break;
      }
      int index = Options.index(word, "option", names);
      if (slots.get(index).converter() == null) {
        given[index] = word;
      } else if (next < words.size()) {
        given[index] = words.get(next++);
      } else {
        String message = "\"" + names[index] + "\" option requires an additional argument";
        throw new TclException(message, "TCL", "ARGUMENT", "MISSING");
      }
    }
    List<Object> arguments = new ArrayList<>(given.length);
    for (int i = 0; i < given.length; i++) {
      arguments.add(slots.get(i).argument(given[i]));
    }
    return new Parsed(arguments, without(words, start, next));
  }

  private static boolean looksLikeOption(Value word) {
    String text = word.toString();
    return text.length() > 1 && text.charAt(0) == '-';
  }

  private static WordArray without(WordArray words, int start, int end) {
    if (start == end) {
      return words;
    }
    Value[] kept = Arrays.copyOf(words.array(), words.size() - (end - start));
    System.arraycopy(words.array(), end, kept, start, words.size() - end);
    return words.withSameHistory(kept);
  }
}

package org.piniontcl.indexer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;

/** Writes the class that converts a call's words and calls one annotated method. */
final class InvokerSource {
  private static final String API = "org.piniontcl.api.";
  private static final String OPTIONAL = "java.util.Optional<";

  /** How a word becomes each of the simple types. */
  private static final Map<String, String> CONVERSIONS =
      Map.ofEntries(
          Map.entry(API + "Value", ""),
          Map.entry("java.lang.String", ".toString()"),
          Map.entry("int", ".asInt()"),
          Map.entry("java.lang.Integer", ".asInt()"),
          Map.entry("long", ".asLong()"),
          Map.entry("java.lang.Long", ".asLong()"),
          Map.entry("double", ".asDouble()"),
          Map.entry("java.lang.Double", ".asDouble()"),
          Map.entry("boolean", ".asBoolean()"),
          Map.entry("java.lang.Boolean", ".asBoolean()"),
          Map.entry("java.math.BigInteger", ".asBigInteger()"),
          Map.entry("byte[]", ".asBytes()"),
          Map.entry("java.util.List<" + API + "Value>", ".asList()"));

  private static final String CLASS =
      """

        private static final class %s extends Invoker {
      %s    @Override
          public @Nullable Step call(Object target, Interp interp, WordArray words)
              throws Exception {
            Value[] word = words.array();
            if (word.length < %d%s) {
              return null;
            }
            %s
          }
        }
      """;

  private final Elements elements;
  private final ExecutableElement method;
  private final List<String> arguments = new ArrayList<>();
  private final StringBuilder fields = new StringBuilder();
  private int fewest = 1;
  private String tooMany = "";

  InvokerSource(Elements elements, ExecutableElement method) {
    this.elements = elements;
    this.method = method;
  }

  /** The source of a nested class of this name, or nothing if the method is left to reflection. */
  Optional<String> write(String name) {
    if (!isAccessible(method) || !readParameters()) {
      return Optional.empty();
    }
    String owner =
        ((TypeElement) Objects.requireNonNull(method.getEnclosingElement()))
            .getQualifiedName()
            .toString();
    String receiver =
        method.getModifiers().contains(Modifier.STATIC) ? owner : "((" + owner + ") target)";
    String call =
        receiver + "." + method.getSimpleName() + "(" + String.join(", ", arguments) + ")";
    String body =
        method.getReturnType().getKind() == TypeKind.VOID
            ? call + "; return Value.empty();"
            : "return step(" + call + ");";
    return Optional.of(CLASS.formatted(name, fields, fewest, tooMany, body));
  }

  private static boolean isAccessible(Element element) {
    return element instanceof PackageElement
        || (!element.getModifiers().contains(Modifier.PRIVATE)
            && isAccessible(Objects.requireNonNull(element.getEnclosingElement())));
  }

  private boolean readParameters() {
    List<VariableElement> parameters = new ArrayList<>(method.getParameters());
    if (!parameters.isEmpty() && typeOf(parameters.get(0)).matches(".*[.]Interp(Internals)?")) {
      arguments.add("(" + typeOf(parameters.remove(0)) + ") interp");
    }
    if (parameters.size() == 1 && typeOf(parameters.get(0)).equals(API + "Words")) {
      return arguments.add("words");
    }
    int last = parameters.size() - 1;
    boolean takesRest = last >= 0 && typeOf(parameters.get(last)).equals(API + "Value[]");
    List<VariableElement> singles = parameters.subList(0, takesRest ? last : last + 1);
    if (!readSingles(singles)) {
      return false;
    }
    if (takesRest) {
      arguments.add("rest(word, " + (singles.size() + 1) + ")");
    } else {
      tooMany = " || word.length > " + (singles.size() + 1);
    }
    return true;
  }

  /** Words go to the required parameters first, and then to the others from the left. */
  private boolean readSingles(List<VariableElement> singles) {
    fewest += (int) singles.stream().filter(single -> !isOptional(single)).count();
    int optional = 0;
    for (int index = 1; index <= singles.size(); index++) {
      VariableElement parameter = singles.get(index - 1);
      String type = typeOf(parameter);
      boolean wrapped = type.startsWith(OPTIONAL);
      String conversion =
          CONVERSIONS.get(wrapped ? type.substring(OPTIONAL.length(), type.length() - 1) : type);
      if (conversion == null || annotation(parameter, "Option").isPresent()) {
        return false;
      }
      if (!isOptional(parameter)) {
        String shift =
            optional == 0 ? "" : " + Math.min(%d, word.length - %d)".formatted(optional, fewest);
        arguments.add("word[%d%s]%s".formatted(index - optional, shift, conversion));
        continue;
      }
      optional++;
      String form =
          wrapped
              ? "word.length >= %d ? Optional.of(word[%d]%s) : Optional.empty()"
              : "(word.length >= %d ? word[%d] : default%2$d)%3$s";
      arguments.add(form.formatted(fewest + optional, index, conversion));
      addDefault(parameter, index);
    }
    return true;
  }

  private void addDefault(VariableElement parameter, int index) {
    annotation(parameter, "Default")
        .map(mirror -> mirror.getElementValues().values().iterator().next().getValue())
        .map(elements::getConstantExpression)
        .ifPresent(
            text ->
                fields.append(
                    "    private final Value default%d = Value.of(%s);\n".formatted(index, text)));
  }

  private static boolean isOptional(VariableElement parameter) {
    return typeOf(parameter).startsWith(OPTIONAL) || annotation(parameter, "Default").isPresent();
  }

  private static Optional<? extends AnnotationMirror> annotation(Element parameter, String name) {
    return parameter.getAnnotationMirrors().stream()
        .filter(mirror -> mirror.getAnnotationType().toString().equals(API + name))
        .findFirst();
  }

  private static String typeOf(VariableElement parameter) {
    return parameter.asType().toString().replace("...", "[]");
  }
}

package org.piniontcl.indexer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/** Writes a {@code CommandIndex} for each package that has annotated commands. */
@SupportedAnnotationTypes(CommandIndexer.ANNOTATION)
public final class CommandIndexer extends AbstractProcessor {
  static final String ANNOTATION = "org.piniontcl.api.TclCommand";

  private static final String INDEX_TYPE = "org.piniontcl.spi.binding.CommandIndex";

  private static final String INDEX =
      """
      package %s;

      import java.util.List;
      import java.util.Optional;
      import org.jspecify.annotations.Nullable;
      import org.piniontcl.api.Interp;
      import org.piniontcl.api.Step;
      import org.piniontcl.api.Value;
      import org.piniontcl.api.internal.step.WordArray;
      import org.piniontcl.spi.binding.CommandIndex;
      import org.piniontcl.spi.binding.Declaration;
      import org.piniontcl.spi.binding.Invoker;

      public final class GeneratedCommandIndex implements CommandIndex {
        @Override
        public List<Declaration> declarationsOf(String className) {
          return switch (className) {
      %s      default -> List.of();
          };
        }

        @Override
        public @Nullable Object newInvoker(String className, String method) {
          switch (className + "." + method) {
      %s      default: return null;
          }
        }
      %s}
      """;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    // A bundle on the public API alone cannot name the index's types, and is read by reflection.
    if (elements().getTypeElement(INDEX_TYPE) == null) {
      return false;
    }
    for (TypeElement annotation : annotations) {
      round.getElementsAnnotatedWith(annotation).stream()
          .collect(groupingBy(elements()::getPackageOf))
          .forEach(this::write);
    }
    return false;
  }

  private void write(PackageElement home, List<? extends Element> methods) {
    Map<TypeElement, List<Element>> byType =
        new TreeMap<>(Comparator.comparing(TypeElement::toString));
    for (Element method : methods) {
      TypeElement type = (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
      byType.computeIfAbsent(type, key -> new ArrayList<>()).add(method);
    }
    StringBuilder cases = new StringBuilder();
    StringBuilder choices = new StringBuilder();
    StringBuilder invokers = new StringBuilder();
    byType.forEach(
        (type, commands) -> {
          if (canIndex(type, commands)) {
            cases.append(caseOf(type, commands));
            commands.forEach(
                method -> addInvoker(type, (ExecutableElement) method, choices, invokers));
          }
        });
    String name = home.getQualifiedName() + ".GeneratedCommandIndex";
    try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
      out.write(INDEX.formatted(home.getQualifiedName(), cases, choices, invokers));
    } catch (IOException e) {
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, name + ": " + e);
    }
  }

  /**
   * An index knows a method by its name among one class's non-private ones. A class for which that
   * will not do is left to reflection, which also reports a command that is declared twice.
   */
  private boolean canIndex(TypeElement type, List<? extends Element> commands) {
    List<?> names = commands.stream().map(Element::getSimpleName).distinct().toList();
    long namesakes =
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .filter(method -> !method.getModifiers().contains(Modifier.PRIVATE))
            .filter(method -> names.contains(method.getSimpleName()))
            .count();
    long commandNames = commands.stream().map(this::commandName).distinct().count();
    return namesakes == commands.size()
        && names.size() == commands.size()
        && commandNames == commands.size()
        && type.getSuperclass().toString().equals(Object.class.getName());
  }

  private void addInvoker(
      TypeElement type, ExecutableElement method, StringBuilder choices, StringBuilder invokers) {
    String key = elements().getBinaryName(type) + "." + method.getSimpleName();
    String name =
        key.substring(elements().getPackageOf(type).getQualifiedName().length() + 1)
            .replace('.', '$');
    new InvokerSource(elements(), method)
        .write(name)
        .ifPresent(
            source -> {
              choices.append("      case \"%s\": return new %s();\n".formatted(key, name));
              invokers.append(source);
            });
  }

  private String caseOf(TypeElement type, List<? extends Element> methods) {
    String declarations =
        methods.stream()
            .sorted(Comparator.comparing(this::commandName))
            .map(this::declarationOf)
            .collect(joining(","));
    return "      case \"%s\" -> List.of(%s);\n"
        .formatted(elements().getBinaryName(type), declarations);
  }

  private String declarationOf(Element method) {
    Map<String, Object> values = valuesOf(method);
    return "\n          new Declaration(%s, \"%s\", %s, %s, %s, %s)"
        .formatted(
            elements().getConstantExpression(values.get("value")),
            method.getSimpleName(),
            elements().getConstantExpression(values.get("usage")),
            elements().getConstantExpression(values.get("help")),
            values.get("safe"),
            values.get("pure"));
  }

  private String commandName(Element method) {
    return String.valueOf(valuesOf(method).get("value"));
  }

  private Map<String, Object> valuesOf(Element method) {
    Map<String, Object> values = new HashMap<>();
    for (AnnotationMirror mirror : method.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().toString().equals(ANNOTATION)) {
        elements()
            .getElementValuesWithDefaults(mirror)
            .forEach((key, value) -> values.put(key.getSimpleName().toString(), value.getValue()));
      }
    }
    return values;
  }

  private Elements elements() {
    return processingEnv.getElementUtils();
  }
}

package org.piniontcl.itests.structure;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/**
 * Lists what a package offers to programs, one fact to a line. At a release, its main method writes
 * the file that {@link ReleasedApiTest} compares with.
 */
final class Signatures {
  private final SortedSet<String> lines = new TreeSet<>();

  private Signatures() {}

  public static void main(String[] arguments) throws Exception {
    of(arguments[0]).forEach(System.out::println);
  }

  static SortedSet<String> of(String packageName)
      throws IOException, ReflectiveOperationException, URISyntaxException {
    Signatures signatures = new Signatures();
    for (String file : classFiles(packageName.replace('.', '/'))) {
      Class<?> type = Class.forName(packageName + "." + file.replace(".class", ""));
      if (isVisible(type)) {
        signatures.addType(type);
        signatures.addMembers(type);
      }
    }
    return signatures.lines;
  }

  private static List<String> classFiles(String folder) throws IOException, URISyntaxException {
    URL url = Signatures.class.getClassLoader().getResource(folder + "/package-info.class");
    try (Stream<String> names =
        url.openConnection() instanceof JarURLConnection jar
            ? jar.getJarFile().stream()
                .map(JarEntry::getName)
                .filter(name -> name.startsWith(folder + "/"))
                .map(name -> name.substring(folder.length() + 1))
            : Files.list(Path.of(url.toURI()).getParent())
                .map(file -> file.getFileName().toString())) {
      return names.filter(name -> name.matches("[\\w$]+\\.class")).toList();
    }
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private void addType(Class<?> type) {
    lines.add(type.toGenericString().replaceAll("(non-)?sealed ", ""));
    if (!type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
      lines.add(type.getName() + " can be extended");
    }
    if (type.getGenericSuperclass() != null) {
      lines.add(type.getName() + " extends " + type.getGenericSuperclass().getTypeName());
    }
    for (Type implemented : type.getGenericInterfaces()) {
      lines.add(type.getName() + " implements " + implemented.getTypeName());
    }
    if (type.isAnnotation()) {
      for (Annotation annotation : type.getAnnotations()) {
        lines.add(type.getName() + " has " + annotation);
      }
    }
  }

  private void addMembers(Class<?> type) throws IllegalAccessException {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        lines.add(constructor.toGenericString());
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
        lines.add(describe(method));
      }
    }
    for (Field field : type.getFields()) {
      // A program has the value of a constant compiled in.
      boolean constant =
          Modifier.isStatic(field.getModifiers())
              && (field.getType().isPrimitive() || field.getType() == String.class);
      lines.add(field.toGenericString() + (constant ? " = " + field.get(null) : ""));
    }
  }

  static String describe(Method method) {
    Object value = method.getDefaultValue();
    if (value == null) {
      return method.toGenericString();
    }
    return method.toGenericString()
        + " default "
        + (value instanceof Object[] all ? List.of(all) : "'" + value + "'");
  }
}

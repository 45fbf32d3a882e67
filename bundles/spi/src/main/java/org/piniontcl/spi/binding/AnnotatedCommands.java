package org.piniontcl.spi.binding;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.spi.command.Ensembles;
import org.piniontcl.spi.interp.InterpInternals;

/** Finds the {@link TclCommand} methods of objects. */
public final class AnnotatedCommands {
  private static final ClassValue<List<Binding>> INDEXED =
      new ClassValue<>() {
        @Override
        protected List<Binding> computeValue(Class<?> type) {
          List<Binding> bindings = new ArrayList<>();
          for (Declaration declaration : CommandIndex.lookUp(type)) {
            bindings.add(new Binding(type, declaration, null));
          }
          return bindings.isEmpty() ? SCANNED.get(type) : bindings;
        }
      };

  private static final ClassValue<List<Binding>> SCANNED =
      new ClassValue<>() {
        @Override
        protected List<Binding> computeValue(Class<?> type) {
          return scan(type);
        }
      };

  private AnnotatedCommands() {}

  /**
   * The commands of one of Pinion's own objects, inherited ones too, in the order of their names.
   * Their signatures wait for the first call: see {@link AnnotatedCommand#verify}.
   */
  public static List<AnnotatedCommand> of(Object annotated) {
    return bind(INDEXED, annotated);
  }

  /**
   * Like {@link #of}, for an object from outside Pinion, whose author should hear of a mistake now.
   *
   * @throws IllegalArgumentException if there is no command, or one has a bad name or signature
   */
  public static List<AnnotatedCommand> verified(Object annotated) {
    List<AnnotatedCommand> commands = bind(SCANNED, annotated);
    if (commands.isEmpty()) {
      throw new IllegalArgumentException(
          annotated.getClass().getName() + " has no @TclCommand method");
    }
    commands.forEach(AnnotatedCommand::verify);
    return commands;
  }

  /** {@link Interp#createCommands}. It creates nothing unless every method is sound. */
  public static void create(InterpInternals interp, Object annotated) {
    for (AnnotatedCommand command : verified(annotated)) {
      List<String> path = command.path();
      if (path.size() == 1) {
        interp.createCommand(path.get(0), command);
      } else {
        String implementation = Ensembles.implementationName(path, false);
        interp.createCommand(implementation, command);
        Ensembles.forceSubcommand(interp, path, implementation);
      }
    }
  }

  private static List<AnnotatedCommand> bind(ClassValue<List<Binding>> bindings, Object annotated) {
    List<AnnotatedCommand> commands = new ArrayList<>();
    for (Binding binding : bindings.get(annotated.getClass())) {
      commands.add(new AnnotatedCommand(binding, annotated));
    }
    return commands;
  }

  private static List<Binding> scan(Class<?> type) {
    Map<String, Binding> byName = new TreeMap<>();
    for (Class<?> c = type; c != null && c != Object.class; c = c.getSuperclass()) {
      for (Method method : c.getDeclaredMethods()) {
        TclCommand annotation = method.getAnnotation(TclCommand.class);
        if (annotation != null && !method.isBridge()) {
          Binding binding = new Binding(c, Declaration.of(method, annotation), method);
          Binding other = byName.putIfAbsent(annotation.value(), binding);
          if (other != null && other.method().getDeclaringClass() == c) {
            throw Signature.unsound(method, "another method is \"" + annotation.value() + "\" too");
          }
        }
      }
    }
    return List.copyOf(byName.values());
  }
}

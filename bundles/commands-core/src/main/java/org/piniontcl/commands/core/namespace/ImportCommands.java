package org.piniontcl.commands.core.namespace;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Exports;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Names;

/** The subcommands of {@code namespace} that share commands between namespaces. */
final class ImportCommands {
  @TclCommand("namespace export")
  List<Value> export(InterpInternals interp, Value... words) throws TclException {
    Namespace namespace = interp.namespace();
    if (words.length == 0) {
      return namespace.exportPatterns().stream().map(Value::of).toList();
    }
    boolean clear = words[0].toString().equals("-clear");
    Set<String> patterns = new LinkedHashSet<>(clear ? List.of() : namespace.exportPatterns());
    try {
      for (int i = clear ? 1 : 0; i < words.length; i++) {
        patterns.add(exportPattern(words[i].toString()));
      }
    } finally {
      namespace.setExportPatterns(List.copyOf(patterns));
    }
    return List.of();
  }

  @TclCommand("namespace import")
  List<Value> importCommands(InterpInternals interp, Value... words) throws TclException {
    if (words.length == 0) {
      return importsOf(interp.namespace()).stream().map(entry -> Value.of(entry.name())).toList();
    }
    boolean force = words[0].toString().equals("-force");
    for (int i = force ? 1 : 0; i < words.length; i++) {
      if (interp.namespace().resolveCommand("auto_import") != null) {
        interp.run(Step.invoke(List.of(Value.of("auto_import"), words[i]))).orThrow();
      }
      importMatches(interp.namespace(), words[i].toString(), force);
    }
    return List.of();
  }

  @TclCommand("namespace forget")
  void forget(InterpInternals interp, Value... patterns) throws TclException {
    for (Value word : patterns) {
      String pattern = word.toString();
      String tail = Names.tail(pattern);
      Namespace source =
          Names.isQualified(pattern)
              ? sourceOf(interp.namespace(), pattern, "namespace forget")
              : null;
      for (CommandEntry entry : importsOf(interp.namespace())) {
        CommandEntry named = source == null ? entry : linkIn(source, entry);
        if (named != null && Glob.matches(tail, named.name())) {
          entry.delete();
        }
      }
    }
  }

  @TclCommand("namespace origin")
  String origin(InterpInternals interp, String name) throws TclException {
    CommandEntry command = interp.namespace().resolveCommand(name);
    if (command == null || command.origin().isDeleted()) {
      throw new TclException(
          "invalid command name \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
    }
    return command.origin().qualifiedName();
  }

  private static String exportPattern(String pattern) throws TclException {
    if (Names.isQualified(pattern)) {
      String message =
          "invalid export pattern \"" + pattern + "\": pattern can't specify a namespace";
      throw new TclException(message, "TCL", "EXPORT", "INVALID");
    }
    return pattern;
  }

  private static void importMatches(Namespace into, String pattern, boolean force)
      throws TclException {
    if (pattern.isEmpty()) {
      throw refusal("empty import pattern", "EMPTY");
    }
    if (!Names.isQualified(pattern)) {
      throw refusal("no namespace specified in import pattern \"" + pattern + "\"", "ORIGIN");
    }
    Namespace source = sourceOf(into, pattern, "import");
    if (source == into) {
      throw refusal(
          "import pattern \""
              + pattern
              + "\" tries to import from namespace \""
              + source.name()
              + "\" into itself",
          "SELF");
    }
    String tail = Names.tail(pattern);
    for (String name : Glob.isLiteral(tail) ? List.of(tail) : source.commandNames()) {
      CommandEntry command = source.command(name);
      if (command != null && Glob.matches(tail, name) && Exports.includes(source, name)) {
        importOne(into, command, pattern, force);
      }
    }
  }

  private static void importOne(Namespace into, CommandEntry command, String pattern, boolean force)
      throws TclException {
    CommandEntry present = into.command(command.name());
    if (present != null && !force) {
      if (present.importedFrom() == command) {
        return;
      }
      throw refusal("can't import command \"" + command.name() + "\": already exists", "OVERWRITE");
    }
    for (CommandEntry link = command.importedFrom(); link != null; link = link.importedFrom()) {
      if (link == present) {
        throw refusal(
            "import pattern \""
                + pattern
                + "\" would create a loop containing command \""
                + link.qualifiedName()
                + "\"",
            "LOOP");
      }
    }
    into.importCommand(command.name(), command);
  }

  /** The command in the source that an import leads to, first or last. */
  private static @Nullable CommandEntry linkIn(Namespace source, CommandEntry entry) {
    if (entry.origin().namespace() == source) {
      return entry.origin();
    }
    CommandEntry first = entry.importedFrom();
    return first != null && first.namespace() == source ? first : null;
  }

  private static List<CommandEntry> importsOf(Namespace namespace) {
    List<CommandEntry> imports = new ArrayList<>();
    for (String name : namespace.commandNames()) {
      CommandEntry entry = namespace.command(name);
      if (entry != null && entry.importedFrom() != null) {
        imports.add(entry);
      }
    }
    return imports;
  }

  private static Namespace sourceOf(Namespace current, String pattern, String use)
      throws TclException {
    Namespace source = current.find(Names.holder(pattern));
    if (source == null) {
      String message = "unknown namespace in " + use + " pattern \"" + pattern + "\"";
      throw new TclException(message, "TCL", "LOOKUP", "NAMESPACE", pattern);
    }
    return source;
  }

  private static TclException refusal(String message, String reason) {
    return new TclException(message, "TCL", "IMPORT", reason);
  }
}

package org.piniontcl.commands.oo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.oo.builtin.Copying;
import org.piniontcl.commands.oo.builtin.HelperCommands;
import org.piniontcl.commands.oo.builtin.PropertyCommand;
import org.piniontcl.commands.oo.builtin.StandardClasses;
import org.piniontcl.commands.oo.define.ClassDefinitionCommands;
import org.piniontcl.commands.oo.define.DefineCommands;
import org.piniontcl.commands.oo.define.MethodDefinitionCommands;
import org.piniontcl.commands.oo.define.ObjectDefinitionCommands;
import org.piniontcl.commands.oo.info.InfoClassCommands;
import org.piniontcl.commands.oo.info.InfoObjectCommands;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.OoNamespaces;
import org.piniontcl.spi.binding.AnnotatedCommand;
import org.piniontcl.spi.binding.AnnotatedCommands;
import org.piniontcl.spi.command.Ensemble;
import org.piniontcl.spi.command.Ensembles;
import org.piniontcl.spi.command.TypedCommand;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/**
 * The names under {@code ::oo}. Most scripts use none of them, so each starts as a placeholder, and
 * the first call of one builds what lies behind it. Running this object takes them all away.
 */
final class LazyOoCommands implements Runnable {

  private static final String INFO_OBJECT = "::oo::InfoObject";
  private static final String INFO_CLASS = "::oo::InfoClass";
  private static final String IN_BOTH_DEFINES =
      "deletemethod export filter forward method mixin private renamemethod self unexport variable";
  private static final String IN_BOTH_INFOS =
      "call definition filters forward methods methodtype mixins properties variables";

  private final InterpInternals internals;
  private final Map<String, CommandEntry> entries = new LinkedHashMap<>();
  private @Nullable ObjectSystem system;

  LazyOoCommands(InterpInternals internals) {
    this.internals = internals;
  }

  void install() throws TclException {
    reserve(
            OoNamespaces.HOME,
            "object class Slot singleton SingletonInstance abstract configurable copy define"
                + " objdefine UnknownDefinition")
        .setExportPatterns(List.of("[a-z]*"));
    reserve(OoNamespaces.HELPERS, "callback classvariable link mymethod next nextto self");
    reserve(
        OoNamespaces.SUPPORT,
        "configurable readableproperties writableproperties objreadableproperties"
            + " objwritableproperties");
    reserveDialect(
        OoNamespaces.DEFINE,
        OoNamespaces.CONFIGURABLE_CLASS,
        " classmethod constructor definitionnamespace destructor initialise initialize superclass");
    reserveDialect(OoNamespaces.OBJDEFINE, OoNamespaces.CONFIGURABLE_OBJECT, " class");
    reserveInfo("object", INFO_OBJECT, " class creationid isa namespace vars");
    reserveInfo(
        "class",
        INFO_CLASS,
        " constructor definitionnamespace destructor instances subclasses superclasses");
  }

  private Namespace reserve(String home, String names) throws TclException {
    Namespace namespace = internals.globalNamespace().findOrCreate(home);
    for (String name : names.split(" ", -1)) {
      String fullName = namespace.qualify(name);
      entries.put(fullName, namespace.createCommand(name, new Placeholder(fullName)));
    }
    return namespace;
  }

  private void reserveDialect(String plain, String configurable, String ownNames)
      throws TclException {
    Namespace namespace = reserve(plain, IN_BOTH_DEFINES.concat(ownNames));
    Namespace extended = reserve(configurable, "property properties");
    extended.setPath(List.of(namespace));
    extended.setExportPatterns(List.of("property"));
    namespace.setUnknownHandler(Value.of("::oo::UnknownDefinition"));
  }

  private void reserveInfo(String subcommand, String home, String ownNames) throws TclException {
    Namespace namespace = reserve(home, IN_BOTH_INFOS.concat(ownNames));
    Map<String, Value> map = new TreeMap<>();
    for (String name : namespace.commandNames()) {
      map.put(name, Value.of(namespace.qualify(name)));
    }
    Ensemble ensemble = new Ensemble(internals, namespace);
    ensemble.setMap(Value.dict(map));
    entries.put(
        home,
        ensemble.install(
            internals.globalNamespace().findOrCreate(OoNamespaces.HOME), namespace.name()));
    Ensembles.addSubcommand(internals, List.of("info", subcommand), home);
  }

  @Override
  public void run() {
    Ensembles.removeSubcommand(internals, List.of("info", "object"));
    Ensembles.removeSubcommand(internals, List.of("info", "class"));
    for (CommandEntry entry : entries.values()) {
      entry.delete();
    }
  }

  /** Puts the real command in a placeholder's place, wherever that has been renamed to. */
  private CommandEntry open(String name, Command command) {
    CommandEntry entry = Objects.requireNonNull(entries.get(name), name);
    entry.setCommand(command);
    return entry;
  }

  private void openAll(String home, ObjectSystem objects) {
    switch (home) {
      case OoNamespaces.HOME ->
          openAnnotated(home, new DefineCommands(objects), new Copying(objects));
      case OoNamespaces.HELPERS ->
          new HelperCommands(objects)
              .commands()
              .forEach((name, command) -> open(OoNamespaces.HELPERS + "::" + name, command));
      case OoNamespaces.DEFINE ->
          openAnnotated(
              home,
              new MethodDefinitionCommands(internals, true),
              new ClassDefinitionCommands(objects));
      case OoNamespaces.OBJDEFINE ->
          openAnnotated(
              home,
              new MethodDefinitionCommands(internals, false),
              new ObjectDefinitionCommands(objects));
      case OoNamespaces.CONFIGURABLE_CLASS ->
          openAnnotated(home, new PropertyCommand(internals, true));
      case OoNamespaces.CONFIGURABLE_OBJECT ->
          openAnnotated(home, new PropertyCommand(internals, false));
      case INFO_OBJECT -> openAnnotated(home, new InfoObjectCommands(objects));
      case INFO_CLASS -> openAnnotated(home, new InfoClassCommands(objects));
      default -> throw new IllegalArgumentException(home);
    }
  }

  private void openAnnotated(String home, Object... sets) {
    for (Object set : sets) {
      for (AnnotatedCommand command : AnnotatedCommands.of(set)) {
        open(home + "::" + command.path().get(0), command.command());
      }
    }
  }

  private ObjectSystem system() throws TclException {
    if (system == null) {
      system = new ObjectSystem(internals, this::open);
      StandardClasses.install(system);
    }
    return system;
  }

  /** Opens all the commands of its namespace, and hands the call to its own replacement. */
  private final class Placeholder implements TypedCommand {
    private final String name;

    Placeholder(String name) {
      this.name = name;
    }

    @Override
    public String commandType() {
      try {
        return replacement() instanceof TypedCommand typed ? typed.commandType() : "native";
      } catch (TclException unavailable) {
        return "native";
      }
    }

    @Override
    public Step invoke(Interp interp, Words words) throws TclException {
      return replacement().invoke(interp, words);
    }

    private Command replacement() throws TclException {
      CommandEntry entry = Objects.requireNonNull(entries.get(name));
      ObjectSystem objects = system();
      if (entry.command() == this) {
        openAll(Names.holder(name), objects);
      }
      return entry.command();
    }
  }
}

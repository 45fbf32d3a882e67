package org.piniontcl.commands.core.namespace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.DictCursor;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.command.Ensemble;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;
import org.piniontcl.spi.text.Options;

/** {@code namespace ensemble}. */
final class EnsembleCommands {
  private static final String[] CREATE_OPTIONS = {
    "-command", "-map", "-parameters", "-prefixes", "-subcommands", "-unknown"
  };
  private static final String[] CONFIGURE_OPTIONS = {
    "-map", "-namespace", "-parameters", "-prefixes", "-subcommands", "-unknown"
  };

  @TclCommand("namespace ensemble")
  Value ensemble(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "subcommand ?arg ...?");
    }
    String subcommand = Options.choose(words.get(1), "subcommand", "configure", "create", "exists");
    Words spelt = WordArray.of(words).respell(1, Value.of(subcommand));
    return switch (subcommand) {
      case "configure" -> configure(interp, spelt);
      case "create" -> create(interp, spelt);
      default -> exists(interp, spelt);
    };
  }

  private static Value create(InterpInternals interp, Words words) throws TclException {
    if (words.size() % 2 != 0) {
      throw words.wrongArgs(2, "?option value ...?");
    }
    Namespace namespace = interp.namespace();
    Map<String, Value> settings = settings(namespace, words.from(2), CREATE_OPTIONS);
    Value command = settings.remove("-command");
    Ensemble ensemble = new Ensemble(interp, namespace);
    apply(ensemble, settings);
    Namespace parent = namespace.parent();
    Namespace home = command != null || parent == null ? namespace : parent;
    String name = command == null ? namespace.name() : command.toString();
    if (command != null && Names.isQualified(name)) {
      home = namespace.findOrCreate(Names.holder(name));
      name = Names.tail(name);
    }
    return Value.of(ensemble.install(home, name).qualifiedName());
  }

  private static Value exists(InterpInternals interp, Words words) throws TclException {
    if (words.size() != 3) {
      throw words.wrongArgs(2, "cmdname");
    }
    CommandEntry entry = interp.namespace().resolveCommand(words.get(2).toString());
    return Value.of(entry != null && entry.command() instanceof Ensemble);
  }

  private static Value configure(InterpInternals interp, Words words) throws TclException {
    if (words.size() != 4 && words.size() % 2 == 0) {
      throw words.wrongArgs(2, "cmdname ?-option value ...? ?arg ...?");
    }
    Ensemble ensemble = find(interp, words.get(2).toString());
    if (words.size() == 3) {
      Map<String, Value> all = new LinkedHashMap<>();
      for (String option : CONFIGURE_OPTIONS) {
        all.put(option, setting(ensemble, option));
      }
      return Value.dict(all);
    }
    if (words.size() == 4) {
      return setting(ensemble, Options.choose(words.get(3), "option", CONFIGURE_OPTIONS));
    }
    apply(ensemble, settings(interp.namespace(), words.from(3), CONFIGURE_OPTIONS));
    return Value.empty();
  }

  private static Ensemble find(InterpInternals interp, String name) throws TclException {
    CommandEntry entry = interp.namespace().resolveCommand(name);
    if (entry == null) {
      throw new TclException("unknown command \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
    }
    if (entry.command() instanceof Ensemble ensemble) {
      return ensemble;
    }
    throw new TclException(
        "\"" + name + "\" is not an ensemble command", "TCL", "LOOKUP", "ENSEMBLE", name);
  }

  private static Value setting(Ensemble ensemble, String option) {
    return switch (option) {
      case "-map" -> ensemble.map();
      case "-namespace" -> Value.of(ensemble.namespace().qualifiedName());
      case "-parameters" -> ensemble.parameters();
      case "-prefixes" -> Value.of(ensemble.allowsPrefixes());
      case "-subcommands" -> ensemble.subcommands();
      default -> ensemble.unknownHandler();
    };
  }

  /** Checks every option first, so that a bad one changes nothing. */
  private static Map<String, Value> settings(Namespace current, List<Value> pairs, String[] options)
      throws TclException {
    Map<String, Value> settings = new LinkedHashMap<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      String option = Options.choose(pairs.get(i), "option", options);
      Value value = pairs.get(i + 1);
      switch (option) {
        case "-command" -> {}
        case "-map" -> value = qualifiedMap(current, value);
        case "-prefixes" -> value.asBoolean();
        case "-namespace" ->
            throw new TclException(
                "option -namespace is read-only", "TCL", "ENSEMBLE", "READ_ONLY");
        default -> value.asList();
      }
      settings.put(option, value);
    }
    return settings;
  }

  private static void apply(Ensemble ensemble, Map<String, Value> settings) throws TclException {
    for (Map.Entry<String, Value> setting : settings.entrySet()) {
      Value value = setting.getValue();
      switch (setting.getKey()) {
        case "-map" -> ensemble.setMap(value);
        case "-parameters" -> ensemble.setParameters(value);
        case "-prefixes" -> ensemble.setAllowsPrefixes(value.asBoolean());
        case "-subcommands" -> ensemble.setSubcommands(value);
        default -> ensemble.setUnknownHandler(value);
      }
    }
  }

  private static Value qualifiedMap(Namespace current, Value map) throws TclException {
    if (isQualified(map)) {
      return map;
    }
    Map<String, Value> targets = new LinkedHashMap<>(map.asDict());
    boolean changed = false;
    for (Map.Entry<String, Value> target : targets.entrySet()) {
      ListValue prefix = ListValue.from(target.getValue());
      if (prefix.size() == 0) {
        String message = "ensemble subcommand implementations must be non-empty lists";
        throw new TclException(message, "TCL", "ENSEMBLE", "EMPTY_TARGET");
      }
      String command = prefix.get(0).toString();
      if (!command.startsWith("::")) {
        target.setValue(prefix.set(0, Value.of(current.qualify(command))));
        changed = true;
      }
    }
    return changed ? Value.dict(targets) : map;
  }

  private static boolean isQualified(Value map) throws TclException {
    for (DictCursor entries = DictValue.from(map).cursor(); entries.advance(); ) {
      ListValue prefix = ListValue.from(entries.value());
      if (prefix.size() == 0 || !prefix.get(0).toString().startsWith("::")) {
        return false;
      }
    }
    return true;
  }
}

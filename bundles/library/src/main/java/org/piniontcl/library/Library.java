package org.piniontcl.library;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.binding.AnnotatedCommand;
import org.piniontcl.spi.binding.AnnotatedCommands;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.Control;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.service.LibraryFiles;
import org.piniontcl.spi.service.PackageOffers;

/** The library's scripts, as one interpreter sees them. Run it to withdraw their packages. */
final class Library implements Runnable, LibraryFiles {
  /** Which script has the commands of each file that programs know from C Tcl's library. */
  private static final Map<String, String> FAMILIAR_FILES =
      Map.of(
          "auto.tcl", "autoindex",
          "history.tcl", "history",
          "package.tcl", "pkgindex",
          "parray.tcl", "parray",
          "safe.tcl", "safe",
          "tm.tcl", "tm",
          "word.tcl", "words");

  private final InterpInternals internals;
  private final List<PackageOffers.Offer> offered = new ArrayList<>();

  Library(InterpInternals internals) {
    this.internals = internals;
  }

  /** The commands that are there from the start, even if a script replaces {@code unknown}. */
  Map<String, Command> commands() {
    Map<String, Command> commands = new LinkedHashMap<>();
    Unknown unknown = new Unknown(internals, this);
    commands.put("unknown", unknown);
    commands.put(Unknown.NATIVE_NAME, new Unknown.Native(unknown));
    for (AnnotatedCommand command : AnnotatedCommands.of(new AutoLoader(internals, this))) {
      commands.put(command.path().get(0), command);
    }
    commands.put("auto_execok", deferred("execok", "::tcl::library::FindExecutable"));
    commands.put("tclLog", deferred("packages", "::tcl::library::Log"));
    commands.put("tclPkgUnknown", deferred("packages", "::tcl::library::ReadPackageIndexes"));
    commands.put("::tcl::tm::UnknownHandler", deferred("tm", "::tcl::tm::FindModules"));
    return commands;
  }

  /** A command that passes its calls to a procedure, which a script defines on first need. */
  Command deferred(String script, String procedure) {
    return new Deferred(script, Value.of(procedure));
  }

  void offerPackages() {
    run();
    internals.provide(LibraryFiles.class, this);
    offer("http", "2.10.2", "http/config", "http/request", "http/response", "http/token");
    offer("msgcat", "1.7.1", "msgcat/locales", "msgcat/messages");
    offer("platform", "1.1.0", "platform/platform");
    offer("platform::shell", "1.1.4", "platform/shell");
    offer("tcl::idna", "1.0.1", "idna");
    offer(
        "tcltest",
        "2.5.11",
        "tcltest/options",
        "tcltest/constraints",
        "tcltest/test",
        "tcltest/files",
        "tcltest/report",
        "tcltest/suite");
  }

  @Override
  public void run() {
    for (PackageOffers.Offer offer : offered) {
      PackageOffers.of(internals).remove(offer);
    }
    offered.clear();
    internals.provide(LibraryFiles.class, null);
  }

  @Override
  public @Nullable Step source(String name) throws TclException {
    if (!name.startsWith(LibraryExtension.LOCATION + "/")) {
      return null;
    }
    String file = name.substring(LibraryExtension.LOCATION.length() + 1);
    if (file.equals("init.tcl")) {
      commands().forEach(this::restore);
      return Value.empty();
    }
    String script = FAMILIAR_FILES.get(file);
    return script == null ? null : load(script);
  }

  private void restore(String name, Command command) {
    if (internals.globalNamespace().resolveCommand(name) == null) {
      internals.createCommand(name, command);
    }
  }

  /** Evaluates one of the scripts at global level, without {@code source}. */
  Step load(String script) throws TclException {
    String file = script + ".tcl";
    String path = LibraryExtension.LOCATION + "/" + file;
    try (InputStream in = Library.class.getResourceAsStream(file)) {
      if (in == null) {
        throw new TclException("couldn't read file \"" + path + "\": the library bundle is gone");
      }
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Control control = internals.control();
      return control.inFrame(internals.globalFrame(), control.source(Value.of(path), path, text));
    } catch (IOException unreadable) {
      throw PosixError.error("couldn't read file \"" + path + "\"", unreadable);
    }
  }

  private void offer(String name, String version, String... scripts) {
    PackageOffers.Offer offer =
        new PackageOffers.Offer(name, version, new Scripts(List.of(scripts)));
    offered.add(offer);
    PackageOffers.of(internals).add(offer);
  }

  // Classes, not lambdas, because linking those would slow every start-up.

  private final class Scripts implements PackageOffers.Loader {
    private final List<String> names;

    Scripts(List<String> names) {
      this.names = names;
    }

    @Override
    public void load() throws TclException {
      for (String name : names) {
        internals.run(Library.this.load(name)).orThrow();
      }
    }
  }

  private final class Deferred implements Command {
    private final String script;
    private final Value procedure;

    Deferred(String script, Value procedure) {
      this.script = script;
      this.procedure = procedure;
    }

    @Override
    public Step invoke(Interp interp, Words words) throws TclException {
      Namespace global = internals.globalNamespace();
      if (global.resolveCommand(procedure.toString()) == null) {
        internals.run(load(script)).orThrow();
      }
      return internals.control().forward(global, WordArray.of(words).rewrite(1, procedure));
    }
  }
}

package org.piniontcl.library;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Installer;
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
import org.piniontcl.spi.service.AutoloadedCommands;
import org.piniontcl.spi.service.LibraryFiles;
import org.piniontcl.spi.service.PackageOffers;

/** The library's scripts, as one interpreter sees them. Run it to withdraw their packages. */
final class Library implements Runnable, LibraryFiles {
  /** Which scripts have the commands of each file that programs know from C Tcl's library. */
  private static final Map<String, String> FAMILIAR_FILES =
      Map.of(
          "auto.tcl", BuiltInIndex.INDEXING,
          "history.tcl", "history",
          "package.tcl", BuiltInIndex.PACKAGING,
          "parray.tcl", "parray",
          "safe.tcl", BuiltInIndex.SAFE,
          "tm.tcl", "tm",
          "word.tcl", "words");

  private static final Map<String, List<String>> PARAMETERS =
      Map.of(
          "unknown", List.of("args"),
          "auto_execok", List.of("name"),
          "auto_import", List.of("pattern"),
          "auto_load", List.of("cmd", "namespace?"),
          "auto_qualify", List.of("cmd", "namespace"),
          "tclLog", List.of("string"));

  private final InterpInternals internals;
  private final List<PackageOffers.Offer> offered = new ArrayList<>();
  private final List<String> packageScripts = new ArrayList<>();
  private byte @Nullable [] archive;

  Library(InterpInternals internals) {
    this.internals = internals;
  }

  /** The commands that are there from the start, even if a script replaces {@code unknown}. */
  Map<String, Command> commands() {
    Map<String, NativeProcedure> procedures = new LinkedHashMap<>();
    add(procedures, "unknown", new Unknown(internals, this));
    for (AnnotatedCommand command : AnnotatedCommands.of(new AutoLoader(internals, this))) {
      add(procedures, command.path().get(0), command);
    }
    add(procedures, "auto_execok", deferred("execok", "::tcl::library::FindExecutable"));
    add(procedures, "tclLog", deferred("packages", "::tcl::library::Log"));
    Map<String, Command> commands = new LinkedHashMap<>(procedures);
    commands.put(NativeProcedure.CALLER, new NativeProcedure.Caller(procedures));
    return commands;
  }

  private static void add(Map<String, NativeProcedure> procedures, String name, Command command) {
    procedures.put(
        name, new NativeProcedure(name, PARAMETERS.getOrDefault(name, List.of()), command));
  }

  /** Offers the commands of the default {@code package unknown}. */
  void offerPackageSearch(Installer installer) {
    AutoloadedCommands commands = AutoloadedCommands.of(internals);
    commands.offer(
        installer, "::tclPkgUnknown", deferred("packages", "::tcl::library::ReadPackageIndexes"));
    commands.offer(
        installer, "::tcl::tm::UnknownHandler", deferred("tm", "::tcl::tm::FindModules"));
  }

  /** A command that passes its calls to a procedure, which a script defines on first need. */
  Command deferred(String script, String procedure) {
    return new Deferred(script, Value.of(procedure));
  }

  void offerPackages() {
    run();
    internals.provide(LibraryFiles.class, this);
    offer(
        "cookiejar",
        "0.2.0",
        "cookiejar/settings",
        "cookiejar/domains",
        "cookiejar/file",
        "cookiejar/jar");
    offer(
        "http",
        "2.10.2",
        "http/config",
        "http/token",
        "http/url",
        "http/headers",
        "http/cookies",
        "http/request",
        "http/upload",
        "http/dial",
        "http/connection",
        "http/response",
        "http/content");
    offer("msgcat", "1.7.1", "msgcat/locales", "msgcat/messages");
    offer("opt", "0.4.10", "opt/lists", "opt/descriptions", "opt/parsing");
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
    packageScripts.clear();
    internals.provide(LibraryFiles.class, null);
  }

  @Override
  public @Nullable Step source(String name) throws TclException {
    if (!name.startsWith(DIRECTORY + "/")) {
      return null;
    }
    String file = name.substring(DIRECTORY.length() + 1);
    if (file.equals("init.tcl")) {
      commands().forEach(this::restore);
      return Value.empty();
    }
    String script = FAMILIAR_FILES.get(file);
    return script == null ? null : load(script);
  }

  @Override
  public byte[] archive() throws IOException {
    if (archive == null) {
      archive = LibraryArchive.of(packageScripts, FAMILIAR_FILES);
    }
    return archive;
  }

  private void restore(String name, Command command) {
    if (internals.globalNamespace().resolveCommand(name) == null) {
      internals.createCommand(name, command);
    }
  }

  /** Evaluates scripts at global level, without {@code source}. A plus sign joins their names. */
  Step load(String scripts) throws TclException {
    internals.createNamespace("::tcl::library");
    int plus = scripts.indexOf('+');
    if (plus >= 0) {
      internals.run(load(scripts.substring(0, plus))).orThrow();
      return load(scripts.substring(plus + 1));
    }
    String file = scripts + ".tcl";
    String path = DIRECTORY + "/" + file;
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
    Collections.addAll(packageScripts, scripts);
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

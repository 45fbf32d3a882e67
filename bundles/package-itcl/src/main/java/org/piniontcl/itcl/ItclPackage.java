package org.piniontcl.itcl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.itcl.builtin.BuiltinMethods;
import org.piniontcl.itcl.builtin.ContextCommands;
import org.piniontcl.itcl.builtin.InfoCommand;
import org.piniontcl.itcl.command.ClassCommands;
import org.piniontcl.itcl.command.DefinitionCommands;
import org.piniontcl.itcl.command.DeleteCommands;
import org.piniontcl.itcl.command.QueryCommands;
import org.piniontcl.itcl.command.ScopeCommands;
import org.piniontcl.itcl.command.StubCommands;
import org.piniontcl.itcl.ensemble.EnsembleCommand;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Namespace;

/** Puts the parts of Itcl together in one interpreter. */
final class ItclPackage {
  private static final List<String> EXPORTS =
      List.of(
          "body", "class", "code", "configbody", "delete", "ensemble", "find", "local", "scope");

  private ItclPackage() {}

  static void install(Installer installer) throws TclException {
    InterpInternals internals = InterpInternals.of(installer.interp());
    ClassSystem system = new ClassSystem(internals);
    installer.onRemove(system::close);
    system.open();
    new BuiltinMethods(system).install();
    new InfoCommand(system).install();
    new ContextCommands(system).install();
    new DefinitionCommands(system).install();
    new ClassCommands(system).install();
    new ScopeCommands(system).install();
    new DeleteCommands(system).install();
    new QueryCommands(system).install();
    new StubCommands(system).install();
    new EnsembleCommand(system).install();
    Namespace home = system.namespace(ItclNamespaces.HOME);
    home.setExportPatterns(EXPORTS);
    home.variable("version").set(Value.of(ItclExtension.VERSION));
    home.variable("patchLevel").set(Value.of(ItclExtension.PATCH_LEVEL));
    extendAutoIndexing(internals);
  }

  /** Only an interpreter that has the script library has an {@code auto_mkindex} to extend. */
  private static void extendAutoIndexing(InterpInternals internals) throws TclException {
    if (internals.isSafe()
        || internals.globalNamespace().command("auto_load") == null
        || !internals.eval("::auto_load ::auto_mkindex_parser::command").asBoolean()) {
      return;
    }
    try (InputStream script = ItclPackage.class.getResourceAsStream("autoindex.tcl")) {
      byte[] text = Objects.requireNonNull(script).readAllBytes();
      internals.eval(new String(text, StandardCharsets.UTF_8));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}

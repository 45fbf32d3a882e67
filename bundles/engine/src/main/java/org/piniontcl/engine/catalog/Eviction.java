package org.piniontcl.engine.catalog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.spi.binding.AnnotatedCommand;
import org.piniontcl.spi.command.Ensembles;
import org.piniontcl.spi.host.FaultLog;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;

/**
 * Deletes one interpreter's commands whose classes are leaving. It searches for them, so that
 * creating a command needs no bookkeeping.
 */
record Eviction(InterpInternals interp, Predicate<Class<?>> isLeaving, FaultLog log)
    implements Runnable {
  @Override
  public void run() {
    if (interp.isClosed()) {
      return;
    }
    List<CommandEntry> doomed = new ArrayList<>();
    for (String name : interp.hiddenCommands().names()) {
      consider(interp.hiddenCommands().find(name), doomed);
    }
    Deque<Namespace> pending = new ArrayDeque<>(List.of(interp.globalNamespace()));
    while (!pending.isEmpty()) {
      Namespace namespace = pending.pop();
      pending.addAll(namespace.children());
      for (String name : namespace.commandNames()) {
        consider(namespace.command(name), doomed);
      }
    }
    doomed.forEach(this::delete);
  }

  private void consider(@Nullable CommandEntry entry, List<CommandEntry> doomed) {
    if (entry != null && entry.importedFrom() == null) {
      Command command = entry.command();
      Object code = command instanceof AnnotatedCommand method ? method.target() : command;
      if (isLeaving.test(code.getClass())) {
        doomed.add(entry);
      }
    }
  }

  private void delete(CommandEntry entry) {
    try {
      if (entry.command() instanceof AnnotatedCommand method
          && method.path().size() > 1
          && entry.qualifiedName().equals(Ensembles.implementationName(method.path(), false))) {
        Ensembles.removeSubcommand(interp, method.path());
      }
      entry.delete();
    } catch (RuntimeException | Error e) {
      log.log("command " + entry.qualifiedName() + " failed as it was deleted", e, false);
    }
  }
}

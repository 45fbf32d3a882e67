package org.piniontcl.thread;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.thread.command.LifeCommands;
import org.piniontcl.thread.command.SendCommands;
import org.piniontcl.thread.command.TransferCommands;
import org.piniontcl.thread.model.Scripts;
import org.piniontcl.thread.model.TclThread;
import org.piniontcl.thread.pool.PoolCommands;
import org.piniontcl.thread.shared.ArrayCommands;
import org.piniontcl.thread.shared.ElementCommands;
import org.piniontcl.thread.shared.KeyedListCommands;
import org.piniontcl.thread.shared.ListCommands;
import org.piniontcl.thread.shared.SharedAccess;
import org.piniontcl.thread.sync.SyncCommands;

/** What each {@code package require} installs. */
final class Packages {
  private Packages() {}

  /** Version 3 has lower-case names, and keeps the older ones as their aliases. */
  static void install(String name, TopLevel top, Installer installer) throws TclException {
    switch (name) {
      case "thread" -> installThread(top.thread(), installer);
      case "ttrace" -> installTtrace(installer);
      default -> require(installer.interp(), name.toLowerCase(Locale.ROOT));
    }
  }

  private static void require(Interp interp, String name) throws TclException {
    Scripts.call(interp, "::package", Value.of("require"), Value.of(name));
  }

  private static void installThread(TclThread self, Installer installer) {
    Interp interp = installer.interp();
    self.welcome(interp);
    installer.onRemove(() -> self.forget(interp));
    installer.command("thread::build-info", (in, words) -> Value.of(ThreadExtension.VERSION));
    installer.commands(new LifeCommands(self, installer.factory()));
    installer.commands(new SendCommands(self));
    installer.commands(new TransferCommands(self));
    installer.commands(new SyncCommands(self));
    installer.commands(new PoolCommands(self, installer.factory()));
    SharedAccess shared = new SharedAccess(self, interp);
    installer.commands(new ElementCommands(shared, installer));
    installer.commands(new ListCommands(shared));
    installer.commands(new KeyedListCommands(shared));
    installer.commands(new ArrayCommands(shared));
  }

  private static void installTtrace(Installer installer) throws TclException {
    Interp interp = installer.interp();
    require(interp, "Thread");
    installer.onRemove(() -> removeTtrace(interp));
    try (InputStream script = Packages.class.getResourceAsStream("ttrace.tcl")) {
      byte[] bytes = Objects.requireNonNull(script, "ttrace.tcl").readAllBytes();
      interp.eval(new String(bytes, StandardCharsets.UTF_8), EvalFlag.GLOBAL);
    } catch (IOException failure) {
      throw new TclException("couldn't read the ttrace package: " + failure.getMessage());
    }
  }

  private static void removeTtrace(Interp interp) {
    if (!interp.isClosed() && interp.findCommand("::ttrace::Unload").isPresent()) {
      interp.run(Step.invoke(List.of(Value.of("::ttrace::Unload")), EvalFlag.GLOBAL));
    }
  }
}

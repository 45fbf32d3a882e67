package org.piniontcl.spi.service;

import java.util.HashMap;
import java.util.Map;
import org.piniontcl.api.Command;
import org.piniontcl.api.Installer;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * Commands in Java that Tcl has as autoloaded procedures. They do not exist before their first use,
 * because programs test for such names and define their own.
 */
public final class AutoloadedCommands {
  private final InterpInternals interp;
  private final Map<String, Offer> offers = new HashMap<>();

  private AutoloadedCommands(InterpInternals interp) {
    this.interp = interp;
  }

  /** Run it to withdraw it. A class, because linking a lambda would slow every start-up. */
  private final class Offer implements Runnable {
    final Installer owner;
    final String name;
    final Command command;

    Offer(Installer owner, String name, Command command) {
      this.owner = owner;
      this.name = name;
      this.command = command;
    }

    @Override
    public void run() {
      offers.remove(name, this);
    }
  }

  public static AutoloadedCommands of(InterpInternals interp) {
    AutoloadedCommands known = interp.service(AutoloadedCommands.class);
    if (known == null) {
      known = new AutoloadedCommands(interp);
      interp.provide(AutoloadedCommands.class, known);
    }
    return known;
  }

  /** Offers a command under its fully qualified name, for as long as its extension stays. */
  public void offer(Installer owner, String name, Command command) {
    Offer offer = new Offer(owner, name, command);
    offers.put(name, offer);
    owner.onRemove(offer);
  }

  /** Creates the command unless the name is in use, and tells whether one is on offer. */
  public boolean load(String name) {
    Offer offer = offers.get(name);
    if (offer != null && interp.globalNamespace().resolveCommand(name) == null) {
      offer.owner.createCommand(name, offer.command, () -> {});
    }
    return offer != null;
  }
}

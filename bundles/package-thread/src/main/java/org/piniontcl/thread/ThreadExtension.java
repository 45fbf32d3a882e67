package org.piniontcl.thread;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.TclException;

/**
 * Offers the packages. To a script, a thread is a top-level interpreter with its children, so this
 * notes each of those as it starts; all else waits for a {@code package require}.
 */
public final class ThreadExtension implements Extension {
  static final String VERSION = "3.0.6";

  private static final List<String> PACKAGES = List.of("thread", "Thread", "ttrace", "Ttrace");

  /** By the factory, which an interpreter and its children have in common. */
  private final Map<InterpFactory, TopLevel> topLevels = new ConcurrentHashMap<>();

  @Override
  public void install(Installer installer) {
    // An interpreter is given an extension before its children are.
    TopLevel top = topLevels.get(installer.factory());
    if (top == null) {
      top = new TopLevel(installer, topLevels);
      topLevels.put(installer.factory(), top);
      installer.onRemove(top);
    }
    for (String name : PACKAGES) {
      installer.providePackage(name, VERSION, new Offer(name, top));
    }
  }

  /** A class and not a lambda, which would slow every start-up. */
  private record Offer(String name, TopLevel top) implements Extension {
    @Override
    public void install(Installer installer) throws TclException {
      Packages.install(name, top, installer);
    }
  }
}

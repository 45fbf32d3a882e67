package org.piniontcl.commands.java;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.commands.java.osgi.OsgiPackage;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.JavaObjects;

/** Offers the packages {@code java} and {@code osgi}, to all but safe interpreters. */
public final class JavaExtension implements Extension {
  /** The last release of the package that Jacl's scripts ask for. */
  private static final String JAVA_VERSION = "1.4.1";

  @Override
  public void install(Installer installer) {
    LazySession lazy = new LazySession(InterpInternals.of(installer.interp()));
    installer.onRemove(lazy);
    installer.providePackage("java", JAVA_VERSION, new Contents(lazy, false));
    installer.providePackage("osgi", "1.0", new Contents(lazy, true));
  }

  // Classes, not lambdas, because linking those would slow every start-up.
  private record Contents(LazySession lazy, boolean isOsgi) implements Extension {
    @Override
    public void install(Installer installer) throws TclException {
      Session session = lazy.get();
      if (!isOsgi) {
        installJava(session, installer);
      } else if (Session.isInOsgi()) {
        installer.interp().eval("::package require java");
        OsgiPackage.install(session, installer);
      } else {
        throw new TclException(
            "package osgi needs an OSGi framework, such as that of pinion --felix",
            "OSGI",
            "ABSENT");
      }
    }
  }

  private static void installJava(Session session, Installer installer) {
    installer.commands(new CallCommands(session));
    installer.commands(new HandleCommands(session));
    installer.commands(new CollectionCommands(session));
    installer.commands(new StreamCommand(session.handles));
    installer.commands(new FieldCommands(session));
    installer.commands(new ImportCommand(session.classes));
    installer.commands(new InfoCommand(session));
    installer.commands(new ExceptionCommands(session));
  }

  /** Puts off all work until a script or an embedder has a use for Java. Run it to close. */
  private static final class LazySession implements JavaObjects, Runnable {
    private final InterpInternals internals;
    private @Nullable Session session;

    LazySession(InterpInternals internals) {
      this.internals = internals;
      internals.provide(JavaObjects.class, this);
    }

    Session get() {
      if (session == null) {
        session = new Session(internals);
      }
      return session;
    }

    @Override
    public Value handle(Object object) {
      return get().handles.of(object, Object.class);
    }

    @Override
    public @Nullable Object toJava(Value value, Type type) throws TclException {
      return get().toJava(value, type);
    }

    @Override
    public void run() {
      if (internals.service(JavaObjects.class) == this) {
        internals.provide(JavaObjects.class, null);
      }
      if (session != null) {
        session.close();
      }
    }
  }
}

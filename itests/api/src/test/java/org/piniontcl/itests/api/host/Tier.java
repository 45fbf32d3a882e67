package org.piniontcl.itests.api.host;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.engine.tiering.CodeGenerator;
import org.piniontcl.jit.Jit;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.ClassPath;
import org.piniontcl.spi.catalog.Engine;
import org.piniontcl.spi.interp.InterpInternals;

/** A way of running scripts, to which an interpreter and all its children are held. */
enum Tier implements Extension {
  DIRECT,
  BYTECODE,
  JVM;

  /** Each case in each tier. */
  static Stream<Arguments> times(List<?> cases) {
    return cases.stream()
        .flatMap(each -> Stream.of(values()).map(tier -> Arguments.of(each, tier)));
  }

  /** Runs the script as a procedure's body, which is where the compilers do the most. */
  static String run(Interp interp, String script) throws TclException {
    Value lambda = Value.list(Value.empty(), Value.of(script));
    return interp.invoke(List.of(Value.of("apply"), lambda)).toString();
  }

  Catalog newCatalog() {
    Catalog catalog = ClassPath.newCatalog();
    catalog.add(this, 0, "the tier");
    return catalog;
  }

  /** A catalog that hands over the Java exceptions which it would log. */
  Catalog newCatalog(Consumer<Throwable> log) {
    Engine engine = ServiceLoader.load(Engine.class).findFirst().orElseThrow();
    Catalog catalog = engine.newCatalog((message, cause, reported) -> log.accept(cause));
    ServiceLoader.load(Extension.class).forEach(each -> catalog.add(each, 0, "standard"));
    catalog.add(this, 0, "the tier");
    return catalog;
  }

  Interp create() {
    return newCatalog().create();
  }

  @Override
  public void install(Installer installer) {
    InterpInternals internals = InterpInternals.of(installer.interp());
    internals.setDirectOnly(this == DIRECT);
    internals.provide(CodeGenerator.class, this == JVM ? new Jit(true) : null);
  }

  @Override
  public boolean isSafe() {
    return true;
  }
}

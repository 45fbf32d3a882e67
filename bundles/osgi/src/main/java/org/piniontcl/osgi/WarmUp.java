package org.piniontcl.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.osgi.log.OsgiLog;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.Engine;

/**
 * Runs a training script in the background when a framework starts, so that HotSpot has compiled
 * the engine before a user's first script. The property {@value #PROPERTY} turns it off.
 */
@Component(
    immediate = true,
    service = {})
public final class WarmUp {
  static final String PROPERTY = "pinion.warmup";

  /** The framework's own start comes first. */
  private static final long DELAY_MILLIS = 300;

  private static final int ROUNDS = 40;
  private static final int TURNS_IN_A_ROUND = 12;
  private static final Duration LIMIT = Duration.ofSeconds(10);

  private final BundleContext context;
  private final Engine engine;
  private final Thread thread = new Thread(this::run, "pinion-warm-up");

  /** The catalog only shows that the standard command sets have started. */
  @Activate
  public WarmUp(BundleContext context, @Reference Engine engine, @Reference Catalog ready) {
    this.context = context;
    this.engine = engine;
  }

  @Activate
  void activate() {
    if (!"false".equals(context.getProperty(PROPERTY))) {
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Deactivate
  void deactivate() {
    thread.interrupt();
  }

  private void run() {
    try (InputStream resource = WarmUp.class.getResourceAsStream("training.tcl")) {
      String script =
          new String(Objects.requireNonNull(resource).readAllBytes(), StandardCharsets.UTF_8);
      Thread.sleep(DELAY_MILLIS);
      long deadline = System.nanoTime() + LIMIT.toNanos();
      for (int round = 0; round < ROUNDS && System.nanoTime() < deadline; round++) {
        train(script);
      }
    } catch (IOException
        | InterruptedException
        | InvalidSyntaxException
        | TclException
        | RuntimeException
        | LinkageError ended) {
      // A bundle has stopped, or a command set is not installed. Only speed is lost.
      System.getLogger("org.piniontcl")
          .log(System.Logger.Level.DEBUG, "the warm-up ended early", ended);
    }
  }

  /** The interpreter has a catalog of its own, so that no installed extension hears of it. */
  private void train(String script) throws InvalidSyntaxException, TclException {
    try (Catalog catalog = engine.newCatalog(new OsgiLog(context))) {
      for (ServiceReference<Extension> reference :
          context.getServiceReferences(Extension.class, StandardSets.FILTER)) {
        Extension extension = context.getService(reference);
        context.ungetService(reference);
        if (extension != null && extension.isSafe()) {
          catalog.add(extension, 0, "the warm-up");
        }
      }
      Interp interp =
          catalog.create(
              InterpOptions.defaults()
                  .withStdin(InputStream.nullInputStream())
                  .withStdout(OutputStream.nullOutputStream()));
      interp.setVariable("turns", Value.of(TURNS_IN_A_ROUND));
      interp.eval(Value.of(script));
    }
  }
}

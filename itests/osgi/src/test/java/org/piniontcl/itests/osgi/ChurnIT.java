package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.itests.osgi.churn.Edition;

/** A bundle is installed, updated and uninstalled over and over, under scripts that call it. */
public class ChurnIT extends InFelix {
  private static final int CYCLES = Boolean.getBoolean("pinion.soak") ? 1000 : 12;
  private static final int PATIENCE_SECONDS = 120;

  /** Each loop runs often enough to be compiled to JVM code. */
  private static final String CALLS =
      """
      proc typed_calls {} {for {set i 0} {$i < 5000} {incr i} {set seen([typed]) 1}; array names seen}
      proc plain_calls {} {for {set i 0} {$i < 5000} {incr i} {set seen([plain]) 1}; array names seen}
      """;

  private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();

  /** The oldest and the newest edition that a call which begins now may see. */
  private volatile long oldest;

  private volatile long newest;
  private volatile boolean isOver;

  @Test
  public void callsSeeOneEditionOrNoneAndNoLoaderIsKept() throws Exception {
    InterpFactory factory = service(InterpFactory.class);
    List<Caller> callers = new ArrayList<>();
    for (String calls : List.of("typed_calls", "plain_calls", "typed_calls", "plain_calls")) {
      callers.add(new Caller(factory.create(), calls));
    }
    try (Interp idle = factory.create()) {
      Bundle first = install();
      assertEquals("1 1", eval(idle, CALLS + "list [typed_calls] [plain_calls]"));
      first.uninstall();
      callers.forEach(Thread::start);
      for (int i = 0; i < CYCLES; i++) {
        cycle(callers);
      }
      isOver = true;
      for (Caller caller : callers) {
        caller.ended.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      }
      await(
          "every class loader is collected",
          () -> {
            System.gc();
            return loaders.stream().allMatch(loader -> loader.refersTo(null));
          });
      assertEquals(2 * CYCLES + 1, loaders.size());
      assertEquals("invalid command name \"typed\"", error(idle, "typed_calls"));
    } finally {
      isOver = true;
      callers.forEach(caller -> caller.interp.close());
    }
  }

  private void cycle(List<Caller> callers) throws Exception {
    oldest = newest + 1;
    Bundle bundle = install();
    awaitCalls(callers);
    bundle.update(nextEdition());
    remember(bundle);
    oldest = newest;
    awaitCalls(callers);
    bundle.uninstall();
  }

  private Bundle install() throws Exception {
    Bundle bundle = context.installBundle("edition", nextEdition());
    bundle.start();
    remember(bundle);
    return bundle;
  }

  private void remember(Bundle bundle) {
    loaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
  }

  private InputStream nextEdition() throws IOException {
    return new Jar("edition")
        .header(Constants.BUNDLE_ACTIVATOR, Edition.class.getName())
        .header(Constants.IMPORT_PACKAGE, "org.osgi.framework, org.piniontcl.api")
        .header("Edition", Long.toString(++newest))
        .classes(Edition.class)
        .open();
  }

  private void awaitCalls(List<Caller> callers) throws Exception {
    for (Caller caller : callers) {
      await(
          "edition " + newest + " has been called",
          () -> !caller.ended.getNow(false) && caller.completed == newest);
    }
  }

  private final class Caller extends Thread {
    final Interp interp;
    final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    /** The last edition to answer a whole loop of calls. */
    volatile long completed;

    private final String calls;

    Caller(Interp interp, String calls) {
      this.interp = interp;
      this.calls = calls;
    }

    @Override
    public void run() {
      try {
        interp.eval(CALLS);
        while (!isOver) {
          call();
        }
        ended.complete(true);
      } catch (TclException | RuntimeException | AssertionError failure) {
        ended.completeExceptionally(failure);
      }
    }

    private void call() throws TclException {
      long least = oldest;
      List<Value> seen;
      try {
        seen = interp.eval(calls).asList();
      } catch (TclException error) {
        assertTrue(error.errorInfo(), error.getMessage().startsWith("invalid command name"));
        return;
      }
      for (Value edition : seen) {
        assertTrue(
            seen + " after " + least, edition.asLong() >= least && edition.asLong() <= newest);
      }
      if (seen.size() == 1) {
        completed = seen.get(0).asLong();
      }
    }
  }
}

package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertEquals;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.Value;

/** The Itcl bundle leaves and returns while an interpreter uses it. */
public class ItclIT extends InFelix {
  private static final String IN_USE =
      """
      package require Itcl
      namespace import itcl::class
      class Account {
        public variable balance 0
        common opened 0
        constructor {} {incr opened}
        destructor {lappend ::closed $this}
        method add {n} {incr balance $n}
        method name {} {itcl::scope balance}
        method run {script} {eval $script}
      }
      class Savings {inherit Account; method add {n} {chain [expr {2 * $n}]}}
      itcl::local Savings account
      itcl::ensemble bank part open {} {return open}
      itcl::import::stub create later
      proc save {} {for {set i 0} {$i < 5000} {incr i} {account add 1}}
      save
      set [account name]
      """;

  private Interp interp;
  private Bundle itcl;

  @Before
  public void useItcl() throws Exception {
    itcl = bundle("org.piniontcl.package.itcl");
    interp = service(InterpFactory.class).create();
    assertEquals("10000", eval(interp, IN_USE));
  }

  /** Each test gets a bundle that has loaded no classes yet. */
  @After
  public void installItclAnew() throws BundleException {
    interp.close();
    if (itcl.getState() != Bundle.UNINSTALLED) {
      itcl.uninstall();
    }
    context.installBundle(itcl.getLocation()).start();
  }

  @Test
  public void uninstallingGivesTclErrorsAndFreesTheClassLoader() throws Exception {
    WeakReference<ClassLoader> loader =
        new WeakReference<>(itcl.adapt(BundleWiring.class).getClassLoader());
    itcl.uninstall();
    assertEquals("::account", eval(interp, "set closed"));
    assertEquals("invalid command name \"account\"", error(interp, "save"));
    for (String command : List.of("Account", "class", "itcl::class", "bank", "later")) {
      assertEquals("invalid command name \"" + command + "\"", error(interp, command));
    }
    assertEquals("can't find package itcl", error(interp, "package require itcl"));
    context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(List.of(itcl));
    await(
        "the bundle's class loader is collected",
        () -> {
          System.gc();
          return loader.refersTo(null);
        });
  }

  @Test
  public void runningMethodOutlivesTheBundle() throws Exception {
    CompletableFuture<Void> paused = new CompletableFuture<>();
    CompletableFuture<Value> resumed = new CompletableFuture<>();
    interp.createCommand(
        "pause",
        (in, words) -> {
          paused.complete(null);
          return resumed.join();
        });
    String script = "account run {pause; pause; list $balance $::closed [catch {add 1} why] $why}";
    FutureTask<String> method = new FutureTask<>(() -> eval(interp, script));
    new Thread(method).start();
    paused.get(1, TimeUnit.MINUTES);
    itcl.uninstall();
    resumed.complete(Value.empty());
    assertEquals(
        "10000 ::account 1 {invalid command name \"add\"}", method.get(1, TimeUnit.MINUTES));
  }

  @Test
  public void suspendedMethodEndsInATclError() throws Exception {
    eval(interp, "coroutine waiting account run {yield; add 1}");
    itcl.uninstall();
    assertEquals("invalid command name \"add\"", error(interp, "waiting"));
  }

  @Test
  public void packageReturnsWithTheBundle() throws Exception {
    itcl.stop();
    itcl.start();
    assertEquals("10000", eval(interp, IN_USE));
  }
}

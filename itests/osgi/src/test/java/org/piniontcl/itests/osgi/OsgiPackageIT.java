package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.itests.osgi.shop.Shop;

/** {@code java::}, {@code osgi::} and the script engine in a framework. */
public class OsgiPackageIT extends InFelix {
  private Interp interp;
  private Bundle shop;

  @Before
  public void prepare() throws Exception {
    Jar jar =
        new Jar("shop")
            .header(Constants.BUNDLE_ACTIVATOR, Shop.class.getName())
            .header(Constants.IMPORT_PACKAGE, "org.osgi.framework")
            .header(Constants.EXPORT_PACKAGE, Shop.class.getPackageName() + ";version=9")
            .classes(Shop.class, Shop.Till.class, Shop.Closed.class);
    shop = context.installBundle("shop", jar.open());
    interp = service(InterpFactory.class).create();
    eval(interp, "package require osgi; java::import java.util.function.Function");
  }

  @After
  public void close() throws BundleException {
    interp.close();
    if (shop != null) {
      shop.uninstall();
    }
  }

  @Test
  public void managesBundles() throws TclException {
    interp.setVariable("jar", Value.of(System.getProperty("example.bundle")));
    eval(interp, "proc state {} {dict get [lindex [osgi::bundles *.example.commands] 0] state}");
    assertEquals("installed", eval(interp, "set id [osgi::install $jar]; state"));
    assertEquals("active {hello you}", eval(interp, "osgi::start $id; list [state] [greet you]"));
    assertEquals("hello again", eval(interp, "osgi::update $id; greet again"));
    assertEquals("resolved {}", eval(interp, "osgi::stop $id; list [state] [info commands greet]"));
    assertEquals("", eval(interp, "osgi::uninstall $id; osgi::bundles *.example.commands"));
    assertEquals("shop", eval(interp, "[osgi::bundle shop] getSymbolicName"));
    assertEquals("unknown bundle \"none\"", error(interp, "osgi::start none"));
    assertEquals(
        "couldn't install \"none.jar\": no such file or directory",
        error(interp, "osgi::install none.jar"));
  }

  @Test
  public void findsAndCallsServices() throws Exception {
    shop.start();
    assertEquals("sold tea", eval(interp, "set s [osgi::service Function (shop=*)]; $s apply tea"));
    assertEquals("[error evaluated]", eval(interp, "dict get [osgi::properties $s] shop"));
    assertEquals("", eval(interp, "osgi::services Function (shop=other)"));
    assertTrue(
        error(interp, "osgi::service Function (shop=other)").startsWith("no service matches"));
    assertTrue(error(interp, "osgi::services Function shop").startsWith("bad filter \"shop\""));
    ServiceReference<?> reference = shop.getRegisteredServices()[0];
    assertEquals(1, reference.getUsingBundles().length);
    eval(interp, "java::release $s");
    assertNull(reference.getUsingBundles());
    eval(interp, "set s [osgi::service Function (shop=*)]");
    shop.stop();
    assertTrue(error(interp, "$s apply tea").startsWith("invalid command name"));
  }

  @Test
  public void tracksServices() throws Exception {
    shop.start();
    eval(
        interp, "proc note {event service properties} {lappend ::seen $event [$service apply it]}");
    assertEquals(
        "added {sold it}", eval(interp, "set t [osgi::track Function (shop=*) note]; set seen"));
    shop.stop();
    ServiceRegistration<?> own =
        context.registerService(
            Function.class,
            (Function<Object, Object>) item -> "own",
            FrameworkUtil.asDictionary(Map.of("shop", 1)));
    own.setProperties(FrameworkUtil.asDictionary(Map.of("shop", 2)));
    own.setProperties(null);
    own.unregister();
    eval(interp, "osgi::untrack $t");
    shop.start();
    assertEquals(
        "added {sold it} removed {sold it} added own modified own removed own",
        eval(interp, "set seen"));
  }

  @Test
  public void registersCommandsAsServices() throws Exception {
    shop.start();
    eval(
        interp,
        "osgi::register java.util.function.IntBinaryOperator tcl::mathop::* {service.ranking 5}");
    assertEquals(42, service(IntBinaryOperator.class).applyAsInt(6, 7));
    assertEquals(
        5, context.getServiceReference(IntBinaryOperator.class).getProperty("service.ranking"));
    String script =
        """
        java::import org.piniontcl.itests.osgi.shop.Shop.Till
        oo::class create Till {method add n {incr ::sum $n}; method total {} {return $::sum}}
        set id [osgi::register Till [Till new]]
        set till [osgi::service Till]
        $till add 2; $till add 3
        list [$till total] [osgi::unregister $id] [osgi::services Till]
        """;
    assertEquals("5 {} {}", eval(interp, script));
  }

  @Test
  public void aRegisteredCommandServesOtherInterpreters() throws TclException {
    eval(interp, "osgi::register org.piniontcl.api.Command {incr visits} {tcl.command visit}");
    try (Interp other = service(InterpFactory.class).create()) {
      assertEquals("2", eval(other, "visit 2"));
      assertEquals("3", eval(interp, "visit"));
      assertEquals("expected integer but got \"x\"", error(other, "visit x"));
      interp.close();
      assertEquals("invalid command name \"visit\"", error(other, "visit"));
    }
  }

  @Test
  public void closingReleasesEverything() throws Exception {
    shop.start();
    eval(
        interp,
        "osgi::track Function (shop=*) list; osgi::register java.util.function.IntBinaryOperator list");
    interp.close();
    assertNull(shop.getRegisteredServices()[0].getUsingBundles());
    assertNull(context.getServiceReference(IntBinaryOperator.class));
  }

  @Test
  public void nothingKeepsTheClassesOfAnUninstalledBundle() throws Exception {
    shop.start();
    WeakReference<ClassLoader> loader =
        new WeakReference<>(shop.adapt(BundleWiring.class).getClassLoader());
    eval(
        interp,
        """
        java::import org.piniontcl.itests.osgi.shop.Shop
        proc use {object} {$object apply tea}
        set held [list [java::new Shop] "[osgi::service Function (shop=*)] as text"]
        use [lindex $held 0]
        set class [[lindex $held 0] getClass]
        osgi::register Shop.Till list
        catch {java::call Shop refuse} message options
        """);
    shop.uninstall();
    shop = null;
    context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(null);
    await(
        "the class loader is collected",
        () -> {
          System.gc();
          return loader.get() == null;
        });
    assertEquals("unknown class \"Shop\"", error(interp, "java::new Shop"));
  }

  @Test
  public void internalClassesAreOutOfSightButTheJdkIsNot() throws TclException {
    assertEquals("javax.naming.Name", eval(interp, "java::info class javax.naming.Name"));
    assertTrue(
        error(interp, "java::info class org.piniontcl.spi.interp.InterpInternals")
            .startsWith("unknown class"));
  }

  @Test
  public void theScriptEngineIsAService() throws Exception {
    ScriptEngine engine = service(ScriptEngineFactory.class).getScriptEngine();
    startGreeter("hello", 0);
    engine.put("text", new StringBuilder("abc"));
    assertEquals("hello 3", engine.eval("list [greet] [$text length]"));
    bundle("org.piniontcl.scripting").stop();
    bundle("org.piniontcl.scripting").start();
    assertThrows(ScriptException.class, () -> engine.eval("list"));
  }

  @Test
  public void thePackagesReturnWhenTheirBundleRestarts() throws Exception {
    eval(interp, "osgi::register java.util.function.IntBinaryOperator list");
    bundle("org.piniontcl.commands.java").stop();
    assertEquals("", eval(interp, "info commands java0x*"));
    bundle("org.piniontcl.commands.java").start();
    assertNull(context.getServiceReference(IntBinaryOperator.class));
    assertEquals(
        "1 2", eval(interp, "list [llength [osgi::bundles shop]] [java::call Math abs -2]"));
  }
}

package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertEquals;

import java.lang.ref.WeakReference;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.Value;

public class HotInstallationIT extends InFelix {
  private static final String NO_GREET = "invalid command name \"greet\"";

  private Interp interp;

  @Before
  public void createInterpreter() {
    interp = service(InterpFactory.class).create();
  }

  @After
  public void closeInterpreter() {
    interp.close();
  }

  @Test
  public void compiledCodeFollowsABundlesLife() throws Exception {
    eval(interp, "proc call {} {greet}");
    assertEquals(NO_GREET, error(interp, "call"));
    Bundle bundle = startGreeter("one", 0);
    assertEquals("one", eval(interp, "call"));
    bundle.update(Greeter.jar("two", 0));
    assertEquals("two", eval(interp, "call"));
    bundle.stop();
    assertEquals(NO_GREET, error(interp, "call"));
    bundle.start();
    assertEquals("two", eval(interp, "call"));
    bundle.uninstall();
    assertEquals(NO_GREET, error(interp, "call"));
  }

  @Test
  public void suspendedCoroutineFollowsABundlesLife() throws Exception {
    eval(interp, "coroutine next apply {{} {while 1 {catch greet result; yield $result}}}");
    Bundle bundle = startGreeter("one", 0);
    assertEquals("one", eval(interp, "next"));
    bundle.update(Greeter.jar("two", 0));
    assertEquals("two", eval(interp, "next"));
    bundle.stop();
    assertEquals(NO_GREET, eval(interp, "next"));
    bundle.start();
    assertEquals("two", eval(interp, "next"));
    bundle.uninstall();
    assertEquals(NO_GREET, eval(interp, "next"));
  }

  @Test
  public void callSuspendedInACommandFinishesAfterItsBundleHasGone() throws Exception {
    Bundle example = startExample();
    eval(interp, "coroutine next apply {{} {repeat 3 {yield [incr i]}; return done}}");
    example.uninstall();
    assertEquals("2 3 done {}", eval(interp, "list [next] [next] [next] [info commands repeat]"));
  }

  @Test
  public void rankingShadowsAndRestores() throws Exception {
    Bundle middle = startGreeter("middle", 0);
    startGreeter("low", -1);
    assertEquals("middle", eval(interp, "greet"));
    Bundle high = startGreeter("high", 1);
    assertEquals("high", eval(interp, "greet"));
    high.stop();
    assertEquals("middle", eval(interp, "greet"));
    middle.stop();
    assertEquals("low", eval(interp, "greet"));
  }

  @Test
  public void changedPropertiesTakeEffect() throws Exception {
    eval(interp, "interp create -safe sandbox; proc count {} {llength {a b}}; count");
    ServiceRegistration<Command> service =
        context.registerService(Command.class, (in, words) -> Value.of("x"), named("llength", 1));
    assertEquals("x 2", eval(interp, "list [count] [sandbox eval {llength {a b}}]"));
    service.setProperties(named("llength", -1));
    assertEquals("2", eval(interp, "count"));
    service.setProperties(
        FrameworkUtil.asDictionary(Map.of(Command.NAME, List.of("a", "b::c"), Command.SAFE, true)));
    assertEquals("x x x", eval(interp, "list [a] [b::c] [sandbox eval a]"));
    service.unregister();
    assertEquals("", eval(interp, "info commands a"));
  }

  @Test
  public void requiredPackageComesBackAfterAnUpdate() throws Exception {
    Bundle example = startExample();
    assertEquals("5", eval(interp, "package require tally; tally add pears 5"));
    example.update();
    assertEquals("1", eval(interp, "tally add pears"));
    example.stop();
    assertEquals("", eval(interp, "info commands tally"));
  }

  @Test
  public void idleInterpreterLetsGoOfAnUninstalledBundle() throws Exception {
    Bundle bundle = startGreeter("one", 0);
    WeakReference<ClassLoader> loader =
        new WeakReference<>(bundle.loadClass(Greeter.class.getName()).getClassLoader());
    assertEquals("one", eval(interp, "proc call {} {greet}; call"));
    bundle.uninstall();
    await(
        "the bundle's class loader is collected",
        () -> {
          System.gc();
          return loader.refersTo(null);
        });
  }

  private static Dictionary<String, Object> named(String name, int ranking) {
    return FrameworkUtil.asDictionary(
        Map.of(Command.NAME, name, Constants.SERVICE_RANKING, ranking));
  }
}

package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;

public class RuntimeBundlesIT extends InFelix {
  private static final int SHUFFLES = 10;
  private static final String USES_EVERY_SET =
      """
      package require msgcat
      oo::class create Box {method size {} {string length abc}}
      list [[Box new] size] [file tail a/b] [clock format 0 -gmt 1 -format %Y] [greet]
      """;

  @Test
  public void frameworkIsTheOneThatTheBuildAskedFor() {
    assertEquals(System.getProperty("framework"), context.getBundle(0).getSymbolicName());
  }

  @Test
  public void bundlesStartInAnyOrder() throws Exception {
    List<Bundle> needed = new ArrayList<>(List.of(bundle("org.apache.felix.scr")));
    needed.addAll(pinion("osgi", "engine", "library", "commands.core", "commands.data"));
    needed.addAll(pinion("commands.oo", "commands.io", "commands.clock"));
    List<Bundle> order = new ArrayList<>(needed);
    order.addAll(pinion("parser", "regex", "api", "spi", "compiler", "gogo"));
    order.add(startGreeter("hello", 0));
    for (int seed = 0; seed < SHUFFLES; seed++) {
      for (Bundle bundle : order) {
        bundle.stop();
      }
      Collections.shuffle(order, new Random(seed));
      for (Bundle bundle : order) {
        if (needed.contains(bundle)) {
          assertNull("too early in " + order, context.getServiceReference(InterpFactory.class));
        }
        bundle.start();
      }
      try (Interp interp = service(InterpFactory.class).create()) {
        assertEquals(order.toString(), "3 b 1970 hello", eval(interp, USES_EVERY_SET));
      }
    }
  }

  @Test
  public void interpreterOutlivesTheRestartOfACommandSet() throws Exception {
    Bundle data = bundle("org.piniontcl.commands.data");
    try (Interp interp = service(InterpFactory.class).create()) {
      eval(interp, "set word abc; proc size {} {string length $::word}; size");
      data.stop();
      try {
        assertEquals("invalid command name \"string\"", error(interp, "size"));
      } finally {
        data.start();
      }
      assertEquals("3", eval(interp, "size"));
    }
  }

  @Test
  public void stoppingTheEngineClosesItsInterpreters() throws Exception {
    Interp interp = service(InterpFactory.class).create();
    Bundle engine = bundle("org.piniontcl.engine");
    engine.stop();
    engine.start();
    assertTrue(interp.isClosed());
    try (Interp next = service(InterpFactory.class).create()) {
      assertEquals("42", eval(next, "expr {6 * 7}"));
    }
  }

  @Test
  public void exportsHaveVersionsAndOnlyTwoArePublic() {
    List<Object> open = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getSymbolicName().startsWith("org.piniontcl.")) {
        for (BundleCapability export :
            bundle
                .adapt(BundleRevision.class)
                .getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
          Map<String, Object> attributes = export.getAttributes();
          assertFalse(export.toString(), Version.emptyVersion.equals(attributes.get("version")));
          if (!export.getDirectives().containsKey("mandatory")) {
            open.add(attributes.get(PackageNamespace.PACKAGE_NAMESPACE));
          }
        }
      }
    }
    assertEquals(List.of("org.piniontcl.api", "org.piniontcl.parser"), open);
  }

  @Test
  public void onlyTheEngineAndTheJitKnowHowCodeRuns() {
    Set<String> users = new TreeSet<>();
    for (Bundle provider : pinion("compiler", "engine")) {
      for (BundleWire wire :
          provider.adapt(BundleWiring.class).getProvidedWires(PackageNamespace.PACKAGE_NAMESPACE)) {
        users.add(wire.getRequirer().getSymbolicName());
      }
    }
    assertEquals(Set.of("org.piniontcl.engine", "org.piniontcl.jit"), users);
  }

  private List<Bundle> pinion(String... names) {
    return Stream.of(names).map(name -> bundle("org.piniontcl." + name)).toList();
  }
}

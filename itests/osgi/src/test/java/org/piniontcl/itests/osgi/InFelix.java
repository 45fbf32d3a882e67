package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.fail;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.After;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;

/** A Felix with the bundles of the distribution, for tests that run inside it. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class InFelix {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @Inject protected BundleContext context;

  private final List<Bundle> installed = new ArrayList<>();

  @Configuration
  public Option[] bundles() throws IOException {
    Path home = Path.of(System.getProperty("pinion.home"));
    List<Option> options = new ArrayList<>();
    options.add(CoreOptions.junitBundles());
    options.add(CoreOptions.frameworkProperty("pinion.warmup").value("false"));
    options.add(CoreOptions.frameworkProperty("gosh.args").value("--nointeractive"));
    for (String folder : List.of("felix", "felix/gogo", "lib")) {
      try (Stream<Path> files = Files.list(home.resolve(folder))) {
        files
            .filter(file -> file.toString().endsWith(".jar"))
            .filter(file -> !file.endsWith("org.apache.felix.framework.jar"))
            .filter(file -> !file.endsWith("pinion-launcher.jar"))
            .sorted()
            .forEach(file -> options.add(CoreOptions.bundle("reference:" + file.toUri())));
      }
    }
    return options.toArray(new Option[0]);
  }

  @After
  public void uninstallBundles() throws BundleException {
    for (Bundle bundle : installed) {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
    }
  }

  Bundle startGreeter(String greeting, int ranking) throws BundleException, IOException {
    return start(context.installBundle(greeting, Greeter.jar(greeting, ranking)));
  }

  Bundle startExample() throws BundleException {
    return start(
        context.installBundle(new File(System.getProperty("example.bundle")).toURI().toString()));
  }

  private Bundle start(Bundle bundle) throws BundleException {
    installed.add(bundle);
    bundle.start();
    return bundle;
  }

  Bundle bundle(String symbolicName) {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  <T> T service(Class<T> type) {
    ServiceReference<T> reference = context.getServiceReference(type);
    assertNotNull("no service " + type.getName(), reference);
    return context.getService(reference);
  }

  static String eval(Interp interp, String script) throws TclException {
    return interp.eval(script).toString();
  }

  static String error(Interp interp, String script) {
    return assertThrows(TclException.class, () -> interp.eval(script)).getMessage();
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      if (Instant.now().isAfter(deadline)) {
        fail("gave up waiting until " + what);
      }
      Thread.sleep(50);
    }
  }
}

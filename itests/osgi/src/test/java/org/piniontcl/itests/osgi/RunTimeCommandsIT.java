package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertEquals;

import java.lang.ref.WeakReference;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.itests.osgi.churn.Maker;

/** The commands that a bundle creates while scripts run go when it does. */
public class RunTimeCommandsIT extends InFelix {
  private static final String USE =
      """
      make
      proc use {} {foreach i [lseq 6000] {set all [list [made::plain] [typed] [made::handle typed]]}; set all}
      use""";

  @Test
  public void theyGoWithAnUpdateAndKeepNoClassLoader() throws Exception {
    Jar jar =
        new Jar("maker")
            .header(Constants.BUNDLE_ACTIVATOR, Maker.class.getName())
            .header(Constants.IMPORT_PACKAGE, "org.osgi.framework, org.piniontcl.api")
            .classes(Maker.class, Maker.Word.class);
    Bundle bundle = context.installBundle("maker", jar.open());
    try (Interp interp = service(InterpFactory.class).create()) {
      bundle.start();
      assertEquals("plain typed typed", eval(interp, USE));
      WeakReference<ClassLoader> old =
          new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
      bundle.update(jar.open());
      assertEquals("", eval(interp, "concat [info commands made::*] [info commands typed]"));
      await(
          "the old classes are collected",
          () -> {
            System.gc();
            return old.refersTo(null);
          });
      assertEquals("plain typed typed", eval(interp, "make; use"));
    } finally {
      bundle.uninstall();
    }
  }
}

package org.piniontcl.itests.osgi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.piniontcl.api.Command;
import org.piniontcl.api.Value;

/** The one class of a bundle whose command {@code greet} gives what its manifest says. */
public final class Greeter implements BundleActivator {

  static InputStream jar(String greeting, int ranking) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "greeter." + greeting);
    headers.putValue(Constants.BUNDLE_ACTIVATOR, Greeter.class.getName());
    headers.putValue(Constants.IMPORT_PACKAGE, "org.osgi.framework, org.piniontcl.api");
    headers.putValue("Greeting", greeting);
    headers.putValue("Ranking", Integer.toString(ranking));
    String classFile = Greeter.class.getName().replace('.', '/') + ".class";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
        InputStream code = Greeter.class.getResourceAsStream("/" + classFile)) {
      jar.putNextEntry(new JarEntry(classFile));
      code.transferTo(jar);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  @Override
  public void start(BundleContext context) {
    // Felix keeps the localised headers through an update in the same millisecond.
    String greeting = context.getBundle().getHeaders("").get("Greeting");
    Integer ranking = Integer.valueOf(context.getBundle().getHeaders("").get("Ranking"));
    context.registerService(
        Command.class,
        (interp, words) -> Value.of(greeting),
        FrameworkUtil.asDictionary(
            Map.of(Command.NAME, "greet", Constants.SERVICE_RANKING, ranking)));
  }

  @Override
  public void stop(BundleContext context) {
    // The framework unregisters the service.
  }
}

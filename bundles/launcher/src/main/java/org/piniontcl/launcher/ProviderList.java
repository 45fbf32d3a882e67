package org.piniontcl.launcher;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.piniontcl.api.Extension;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.Engine;
import org.piniontcl.spi.host.FaultLog;

/**
 * The classes that {@link ServiceLoader} finds in an installation, kept in the {@link
 * StartUpCache}: the engine's name and then each extension's, one to a line. Finding them opens
 * every jar, whereas loading them from the archive of classes opens none.
 */
final class ProviderList {
  private ProviderList() {}

  /** What {@link InterpFactory#load} gives, sooner if there is a list. */
  static InterpFactory loadFactory() {
    File file = StartUpCache.file();
    if (file == null) {
      return InterpFactory.load();
    }
    try {
      if (StartUpCache.isTraining()) {
        write(file);
      }
      return assemble(read(file));
    } catch (IOException | ReflectiveOperationException | ClassCastException | LinkageError e) {
      return InterpFactory.load();
    }
  }

  private static void write(File file) throws IOException {
    StringBuilder text = new StringBuilder();
    text.append(ServiceLoader.load(Engine.class).findFirst().orElseThrow().getClass().getName());
    for (Extension extension : ServiceLoader.load(Extension.class)) {
      text.append('\n').append(extension.getClass().getName());
    }
    try (OutputStream out = new FileOutputStream(file)) {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  private static List<Object> read(File file) throws IOException, ReflectiveOperationException {
    List<Object> providers = new ArrayList<>();
    try (InputStream in = new FileInputStream(file)) {
      for (String name : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        providers.add(Class.forName(name).getConstructor().newInstance());
      }
    }
    return providers;
  }

  private static Catalog assemble(List<Object> providers) {
    Catalog catalog = ((Engine) providers.get(0)).newCatalog(FaultLog.system());
    for (Object extension : providers.subList(1, providers.size())) {
      catalog.add((Extension) extension, 0, extension.getClass().getName());
    }
    return catalog;
  }
}

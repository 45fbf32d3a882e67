package org.piniontcl.commands.java.osgi;

import java.io.IOException;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;

/** All that needs Config Admin's package. It makes no configuration, and binds none to Pinion. */
final class Configurations {
  private static final Set<String> BOOKKEEPING =
      Set.of(Constants.SERVICE_PID, "felix.fileinstall.filename");

  private Configurations() {}

  /** Empty if there is no such configuration. */
  static Map<String, Object> read(Object admin, String pid)
      throws IOException, InvalidSyntaxException {
    String escaped = pid.replaceAll("[\\\\()*]", "\\\\$0");
    Configuration[] found =
        ((ConfigurationAdmin) admin)
            .listConfigurations("(" + Constants.SERVICE_PID + "=" + escaped + ")");
    // The plug-ins that process it replace such things as ${env:NAME}.
    Dictionary<String, Object> stored =
        found == null ? null : found[0].getProcessedProperties(null);
    Map<String, Object> properties = new HashMap<>();
    if (stored != null) {
      Collections.list(stored.keys()).forEach(key -> properties.put(key, stored.get(key)));
    }
    properties.keySet().removeAll(BOOKKEEPING);
    return properties;
  }

  /** Gives what ends the listening. */
  static Runnable listen(BundleContext context, String pid, Runnable onChange) {
    ConfigurationListener listener =
        event -> {
          if (event.getPid().equals(pid)) {
            onChange.run();
          }
        };
    return context.registerService(ConfigurationListener.class, listener, null)::unregister;
  }
}

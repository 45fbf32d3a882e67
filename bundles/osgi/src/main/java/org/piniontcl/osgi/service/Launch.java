package org.piniontcl.osgi.service;

import java.util.List;
import org.piniontcl.api.Value;

/**
 * What a service is started with.
 *
 * @param isDeployed whether it comes from a watched folder, and so waits for what it needs
 */
public record Launch(ScriptFile script, List<Value> arguments, String owner, boolean isDeployed) {
  public static Launch deployed(ScriptFile script) {
    return new Launch(script, List.of(), "(deployed)", true);
  }

  public String name() {
    return ScriptFile.serviceName(script.path());
  }
}

package org.piniontcl.osgi;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.ServiceReference;
import org.piniontcl.api.Command;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;

/** A {@link Command} service as an extension that installs it under each of its names. */
record CommandService(Command command, List<String> names, boolean isSafe) implements Extension {

  static CommandService of(Command command, ServiceReference<?> reference) {
    boolean safe = Boolean.parseBoolean(String.valueOf(reference.getProperty(Command.SAFE)));
    return new CommandService(command, strings(reference.getProperty(Command.NAME)), safe);
  }

  @Override
  public void install(Installer installer) {
    for (String name : names) {
      installer.command(name, command);
    }
  }

  /** Not the generated {@code equals}: see {@link RecordCaches}. */
  boolean offersTheSameAs(CommandService other) {
    return names.equals(other.names) && isSafe == other.isSafe;
  }

  private static List<String> strings(@Nullable Object property) {
    if (property instanceof Object[] array) {
      return strings(Arrays.asList(array));
    }
    if (property instanceof Collection<?> several) {
      return several.stream().map(String::valueOf).toList();
    }
    return property == null ? List.of() : List.of(property.toString());
  }
}

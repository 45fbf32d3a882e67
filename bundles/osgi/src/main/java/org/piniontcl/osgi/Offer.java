package org.piniontcl.osgi;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.piniontcl.api.Command;
import org.piniontcl.api.Extension;
import org.piniontcl.spi.catalog.Catalog;

/** One service's place in the catalog. */
final class Offer {
  private final Catalog catalog;
  private final ServiceReference<?> reference;
  private final Object service;
  private final String provider;
  private final List<Listed> listed = new ArrayList<>();
  private boolean withdrawn;

  private record Listed(Extension extension, Catalog.Registration registration) {}

  Offer(Catalog catalog, ServiceReference<?> reference, Object service) {
    this.catalog = catalog;
    this.reference = reference;
    this.service = service;
    this.provider = describe(reference.getBundle());
  }

  ServiceReference<?> reference() {
    return reference;
  }

  long serviceId() {
    return reference.getProperty(Constants.SERVICE_ID) instanceof Long id ? id : 0;
  }

  /** Makes the catalog show the service as its properties are now. */
  synchronized void publish() {
    if (!withdrawn) {
      list(extensions());
    }
  }

  synchronized void withdraw() {
    withdrawn = true;
    list(List.of());
  }

  private void list(List<Extension> wanted) {
    int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer r ? r : 0;
    List<Listed> before = List.copyOf(listed);
    for (Extension extension : wanted) {
      if (before.stream().noneMatch(old -> old.extension().equals(extension))) {
        listed.add(new Listed(extension, catalog.add(extension, ranking, provider)));
      }
    }
    for (Listed old : before) {
      if (wanted.contains(old.extension())) {
        old.registration().setRanking(ranking);
      } else {
        // Linking a record's equals would add 30 ms to stopping the framework.
        listed.removeIf(each -> each == old);
        old.registration().remove();
      }
    }
  }

  /** One object may be registered as both kinds. */
  private List<Extension> extensions() {
    List<Extension> extensions = new ArrayList<>();
    if (service instanceof Extension extension && isRegisteredAs(Extension.class)) {
      extensions.add(extension);
    }
    if (service instanceof Command command && isRegisteredAs(Command.class)) {
      extensions.add(CommandService.of(command, reference));
    }
    return extensions;
  }

  private boolean isRegisteredAs(Class<?> type) {
    return reference.getProperty(Constants.OBJECTCLASS) instanceof String[] names
        && List.of(names).contains(type.getName());
  }

  private static String describe(@Nullable Bundle bundle) {
    return bundle == null
        ? "a bundle that has stopped"
        : "bundle " + Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation());
  }
}

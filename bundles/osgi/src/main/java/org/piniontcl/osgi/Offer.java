package org.piniontcl.osgi;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.piniontcl.api.Command;
import org.piniontcl.api.Extension;
import org.piniontcl.osgi.log.OsgiLog;
import org.piniontcl.spi.catalog.Catalog;

/** One service's place in the catalog. */
final class Offer {
  private final Catalog catalog;
  private final OsgiLog log;
  private final ServiceReference<?> reference;
  private final Object service;
  private final String provider;
  private Catalog.@Nullable Registration asExtension;
  private Catalog.@Nullable Registration asCommand;
  private @Nullable CommandService listedCommand;
  private boolean withdrawn;

  Offer(Catalog catalog, OsgiLog log, ServiceReference<?> reference, Object service) {
    this.catalog = catalog;
    this.log = log;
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

  /** Makes the catalog show the service as its properties are now. It may be of both kinds. */
  synchronized void publish() {
    if (withdrawn) {
      return;
    }
    int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer r ? r : 0;
    if (service instanceof Extension extension && isRegisteredAs(Extension.class)) {
      if (asExtension == null) {
        asExtension = catalog.add(extension, ranking, provider);
      } else {
        asExtension.setRanking(ranking);
      }
    }
    if (service instanceof Command command && isRegisteredAs(Command.class)) {
      publishCommand(CommandService.of(command, reference), ranking);
    }
  }

  private void publishCommand(CommandService wanted, int ranking) {
    boolean isChanged = listedCommand == null || !wanted.offersTheSameAs(listedCommand);
    listedCommand = wanted;
    if (isChanged && wanted.names().isEmpty() && !isRegisteredAs(Extension.class)) {
      log.log(
          Level.WARNING,
          "%s has a Command service with no property %s, so no script can call it: %s"
              .formatted(provider, Command.NAME, service.getClass().getName()));
    }
    if (asCommand == null) {
      asCommand = catalog.add(wanted, ranking, provider);
      return;
    }
    if (isChanged) {
      asCommand = asCommand.replaceWith(wanted);
    }
    asCommand.setRanking(ranking);
  }

  synchronized void withdraw() {
    withdrawn = true;
    if (asExtension != null) {
      asExtension.remove();
    }
    if (asCommand != null) {
      asCommand.remove();
    }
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

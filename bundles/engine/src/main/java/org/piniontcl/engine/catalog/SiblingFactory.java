package org.piniontcl.engine.catalog;

import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.spi.host.Host;
import org.piniontcl.spi.interp.InterpInternals;

/** {@link Installer#factory}: makes top-level interpreters beside one, for one extension. */
final class SiblingFactory implements InterpFactory {
  private final CatalogEntry owner;
  private final InterpInternals interp;

  SiblingFactory(CatalogEntry owner, InterpInternals interp) {
    this.owner = owner;
    this.interp = interp;
  }

  @Override
  public Interp create() {
    return create(interp.turns().exclusively(this::presentOptions));
  }

  private InterpOptions presentOptions() {
    Host host = interp.host();
    return host.options()
        .withWorkingDirectory(host.workingDirectory())
        .withEnvironment(host.environment())
        .withSafe(interp.isSafe());
  }

  @Override
  public Interp create(InterpOptions options) {
    InterpInternals sibling = InterpInternals.of(owner.catalog().create(options));
    interp.host().adopt(sibling, sibling.host());
    owner.closeOnRemoval(sibling);
    return sibling;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SiblingFactory factory
        && factory.owner == owner
        && factory.interp.host() == interp.host();
  }

  @Override
  public int hashCode() {
    return interp.host().hashCode();
  }
}

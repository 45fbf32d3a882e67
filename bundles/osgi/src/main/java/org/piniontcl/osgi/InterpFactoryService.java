package org.piniontcl.osgi;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.internal.Catalog;

/** How other bundles get an interpreter that follows the {@link Whiteboard}. */
@Component
public final class InterpFactoryService implements InterpFactory {
  private final Catalog catalog;

  @Activate
  public InterpFactoryService(@Reference Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Interp create(InterpOptions options) {
    return catalog.create(options);
  }
}

package org.piniontcl.osgi;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * How other bundles get an interpreter that follows the {@link Whiteboard} and the {@link
 * Settings}. A change of configuration closes no interpreter.
 */
@Component(immediate = true, configurationPid = Settings.PID)
public final class InterpFactoryService implements InterpFactory {
  private final Catalog catalog;
  private volatile Settings settings;

  @Activate
  public InterpFactoryService(@Reference Catalog catalog, Map<String, Object> properties) {
    this.catalog = catalog;
    this.settings = Settings.of(properties);
  }

  @Modified
  void configure(Map<String, Object> properties) {
    settings = Settings.of(properties);
  }

  @Override
  public Interp create(InterpOptions options) {
    Settings now = settings;
    InterpInternals internals = InterpInternals.of(catalog.create(options));
    applyLimits(internals);
    if (!options.isSafe()) {
      startUp(internals, now);
    }
    return internals;
  }

  private void applyLimits(Interp interp) {
    InterpInternals internals = InterpInternals.of(interp);
    internals.turns().exclusively(() -> limit(internals, settings));
  }

  private InterpInternals limit(InterpInternals internals, Settings now) {
    internals.host().setConfiguration(this::applyLimits);
    internals.setSupervisor(new Budget(internals, () -> settings));
    if (now.recursionLimit() > 0) {
      internals.setRecursionLimit(now.recursionLimit());
    }
    return internals;
  }

  /** As with tclsh's start-up file, a failure is reported and the interpreter goes on. */
  private static void startUp(Interp interp, Settings now) {
    try {
      if (!now.startupFile().isEmpty()) {
        interp.evalFile(Path.of(now.startupFile()));
      }
      if (!now.startupScript().isEmpty()) {
        interp.eval(now.startupScript());
      }
    } catch (TclException e) {
      Settings.warn("the start-up script failed: " + e.errorInfo());
    } catch (InvalidPathException e) {
      Settings.warn("the start-up script failed: " + e.getMessage());
    }
  }
}

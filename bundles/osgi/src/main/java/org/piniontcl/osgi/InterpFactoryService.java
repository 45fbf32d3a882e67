package org.piniontcl.osgi;

import java.lang.System.Logger.Level;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;
import org.piniontcl.osgi.job.StartupFailure;
import org.piniontcl.osgi.job.Supervisors;
import org.piniontcl.osgi.log.OsgiLog;
import org.piniontcl.osgi.log.ScriptLog;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.ScriptHost;

/**
 * How other bundles get an interpreter that follows the {@link Whiteboard} and the {@link
 * Settings}. A change of configuration closes no interpreter.
 */
@Component(immediate = true, configurationPid = Settings.PID)
public final class InterpFactoryService implements InterpFactory {
  private final Catalog catalog;
  private final OsgiLog log;
  private final Catalog.Registration grace;
  private volatile Settings settings;

  @Activate
  public InterpFactoryService(
      BundleContext context, @Reference Catalog catalog, Map<String, Object> properties) {
    this.catalog = catalog;
    this.log = new OsgiLog(context);
    this.settings = Settings.of(properties);
    this.grace = catalog.add(new UpdateGrace(() -> settings.updateGrace()), 0, "update.grace");
  }

  @Deactivate
  void deactivate() {
    grace.remove();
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
    internals.provide(ScriptHost.class, new ScriptLog(log, "script", false));
    Supervisors.add(internals, new Budget(internals, () -> settings));
    if (now.recursionLimit() > 0) {
      internals.setRecursionLimit(now.recursionLimit());
    }
    return internals;
  }

  /** As with tclsh's start-up file, a failure is reported and the interpreter goes on. */
  private void startUp(InterpInternals interp, Settings now) {
    try {
      if (!now.startupFile().isEmpty()) {
        interp.evalFile(Path.of(now.startupFile()));
      }
      if (!now.startupScript().isEmpty()) {
        interp.eval(now.startupScript());
      }
    } catch (TclException e) {
      report(interp, e.errorInfo());
    } catch (InvalidPathException e) {
      report(interp, e.getMessage());
    }
  }

  private void report(InterpInternals interp, @Nullable String reason) {
    String message = "the start-up script failed: " + reason;
    log.log(Level.WARNING, message);
    interp.post(() -> interp.provide(StartupFailure.class, new StartupFailure(message)));
  }
}

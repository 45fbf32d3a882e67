package org.piniontcl.osgi.deploy;

import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.TclException;
import org.piniontcl.osgi.log.OsgiLog;
import org.piniontcl.osgi.scripts.ModuleOffer;
import org.piniontcl.osgi.service.Launch;
import org.piniontcl.osgi.service.ScriptFile;
import org.piniontcl.osgi.service.ScriptServices;

/** A {@code .tcl} file in a watched folder is a service, and a {@code .tm} file a package. */
@Component(
    immediate = true,
    service = {})
public final class Deployment {
  /** By name, because the package is imported only once there is a File Install. */
  private static final String INSTALLER = "org.apache.felix.fileinstall.ArtifactInstaller";

  private static final String FILE_INSTALL = "org.apache.felix.fileinstall";

  private final BundleContext context;
  private final ScriptServices services;
  private final OsgiLog log;
  private final DeployedFiles files;
  private final Map<Path, ModuleOffer> modules = new HashMap<>();
  private final SynchronousBundleListener starts = this::bundleChanged;
  private @Nullable ServiceRegistration<?> installer;

  @Activate
  public Deployment(BundleContext context, @Reference ScriptServices services) {
    this.context = context;
    this.services = services;
    this.log = new OsgiLog(context);
    this.files = new DeployedFiles(context);
  }

  @Activate
  void activate() {
    files.list().forEach(this::deploy);
    context.addBundleListener(starts);
    Arrays.stream(context.getBundles()).forEach(this::wireIfFileInstall);
    installer = context.registerService(INSTALLER, new InstallerFactory(), null);
  }

  @Deactivate
  void deactivate() {
    context.removeBundleListener(starts);
    if (installer != null) {
      installer.unregister();
    }
    synchronized (this) {
      modules.values().forEach(ModuleOffer::withdraw);
      modules.clear();
    }
  }

  private void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.STARTING) {
      wireIfFileInstall(event.getBundle());
    }
  }

  /** Equinox hides the installer from File Install until this bundle has imported its interface. */
  private void wireIfFileInstall(Bundle bundle) {
    try {
      if (FILE_INSTALL.equals(bundle.getSymbolicName())) {
        context.getBundle().loadClass(INSTALLER);
      }
    } catch (ClassNotFoundException unresolved) {
      // It is tried again when File Install starts.
    }
  }

  /** Editors keep their copies under names that start with a dot. */
  static boolean handles(Path file) {
    String name = String.valueOf(file.getFileName());
    return (name.endsWith(".tcl") || isModule(file))
        && !name.startsWith(".")
        && !name.equals("pkgIndex.tcl");
  }

  /** A file that cannot be used changes nothing. */
  synchronized void deploy(Path file) {
    files.add(file);
    try {
      ScriptFile script = ScriptFile.read(file);
      if (isModule(file)) {
        // The new one comes first, so that the package is never missing.
        withdraw(modules.put(file, ModuleOffer.register(context, file, script.text())));
      } else {
        services.start(Launch.deployed(script));
      }
    } catch (TclException e) {
      log.log(Level.ERROR, file.getFileName() + " was not deployed: " + e.getMessage());
    }
  }

  void undeploy(Path file) throws InterruptedException {
    synchronized (this) {
      files.remove(file);
      withdraw(modules.remove(file));
    }
    services.stop(file);
  }

  private static void withdraw(@Nullable ModuleOffer offer) {
    if (offer != null) {
      offer.withdraw();
    }
  }

  private static boolean isModule(Path file) {
    return file.toString().endsWith(".tm");
  }

  private final class InstallerFactory implements ServiceFactory<Object> {
    @Override
    public Object getService(Bundle user, ServiceRegistration<Object> registration) {
      return ScriptInstaller.of(Deployment.this);
    }

    @Override
    public void ungetService(Bundle user, ServiceRegistration<Object> registration, Object given) {
      // An installer holds nothing of its own.
    }
  }
}

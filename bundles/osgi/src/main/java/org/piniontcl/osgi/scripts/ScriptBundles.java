package org.piniontcl.osgi.scripts;

import java.io.File;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.BundleTracker;
import org.osgi.util.tracker.BundleTrackerCustomizer;
import org.piniontcl.api.Extension;

/** Registers an {@link Extension} service for each started bundle that has a Tcl library. */
@Component(
    immediate = true,
    service = {})
public final class ScriptBundles {
  private static final String HEADER = "Tcl-Library";

  private final Path storage;
  private final BundleTracker<Offer> tracker;

  private record Offer(LibraryFiles files, ServiceRegistration<Extension> registration) {}

  @Activate
  public ScriptBundles(BundleContext context) throws IOException {
    File data = context.getDataFile("libraries");
    storage = data == null ? Files.createTempDirectory("pinion-libraries-") : data.toPath();
    tracker = new BundleTracker<>(context, Bundle.STARTING | Bundle.ACTIVE, new Offers());
  }

  @Activate
  void activate() {
    LibraryFiles.deleteTree(storage); // A framework that was killed leaves its files behind.
    tracker.open();
  }

  @Deactivate
  void deactivate() {
    tracker.close();
    LibraryFiles.deleteTree(storage);
  }

  static void log(String message) {
    System.getLogger("org.piniontcl").log(Level.ERROR, message);
  }

  /** A lazy bundle is starting until one of its classes is loaded, and it may have none. */
  private static boolean isStarted(Bundle bundle) {
    String policy = bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY);
    return bundle.getState() == Bundle.ACTIVE
        || (policy != null
            && policy.strip().startsWith(Constants.ACTIVATION_LAZY)
            && bundle.getBundleContext() != null);
  }

  private final class Offers implements BundleTrackerCustomizer<Offer> {
    @Override
    public @Nullable Offer addingBundle(Bundle bundle, @Nullable BundleEvent event) {
      String folders = bundle.getHeaders("").get(HEADER);
      if (folders == null || !isStarted(bundle)) {
        return null;
      }
      String name =
          "bundle " + Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation());
      try {
        LibraryFiles files =
            LibraryFiles.unpack(bundle, List.of(folders.strip().split("\\s*,\\s*")), storage);
        // As the bundle's own service, it bears that bundle's name in errors and listings.
        return new Offer(
            files,
            bundle
                .getBundleContext()
                .registerService(Extension.class, new ScriptLibrary(name, files), null));
      } catch (IOException | InvalidPathException e) {
        log(name + " has a " + HEADER + " that cannot be used: " + e.getMessage());
        return null;
      }
    }

    @Override
    public void modifiedBundle(Bundle bundle, @Nullable BundleEvent event, Offer offer) {
      // A bundle's files change only while it is stopped.
    }

    @Override
    public void removedBundle(Bundle bundle, @Nullable BundleEvent event, Offer offer) {
      offer.registration().unregister();
      offer.files().delete();
    }
  }
}

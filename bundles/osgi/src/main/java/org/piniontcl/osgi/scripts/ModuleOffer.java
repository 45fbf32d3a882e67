package org.piniontcl.osgi.scripts;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.Control;
import org.piniontcl.spi.interp.InterpInternals;

/** Offers the package of one {@code NAME-VERSION.tm} file to every interpreter. */
public final class ModuleOffer {
  private final ServiceRegistration<Extension> registration;

  private ModuleOffer(ServiceRegistration<Extension> registration) {
    this.registration = registration;
  }

  /** What is loaded is this text, whatever the file holds by then. */
  public static ModuleOffer register(BundleContext context, Path file, String text)
      throws TclException {
    Matcher parts = LibraryFiles.MODULE_FILE.matcher(String.valueOf(file.getFileName()));
    if (!parts.matches()) {
      throw new TclException("a module's name has the form NAME-VERSION.tm");
    }
    Extension offer = new Source(parts.group(1), parts.group(2), LibraryFiles.slashed(file), text);
    return new ModuleOffer(context.registerService(Extension.class, offer, null));
  }

  public void withdraw() {
    registration.unregister();
  }

  private record Source(String name, String version, String path, String text)
      implements Extension {
    @Override
    public void install(Installer installer) {
      installer.providePackage(name, version, new ScriptPackage(name, version, this::load));
    }

    private Step load(InterpInternals interp) {
      Control control = interp.control();
      Step provide =
          Step.invoke(
              ListValue.ofStrings(List.of("::package", "provide", name, version)).elements());
      Step load =
          provide.then(
              (in, provided) ->
                  provided.isOk() ? control.source(Value.of(path), path, text) : provided);
      return control.inFrame(interp.globalFrame(), load);
    }
  }
}

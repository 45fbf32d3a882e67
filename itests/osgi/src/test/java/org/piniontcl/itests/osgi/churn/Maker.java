package org.piniontcl.itests.osgi.churn;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.Value;

/** A bundle whose command {@code make} creates three more, one in each way. */
public final class Maker implements BundleActivator, Extension {
  @Override
  public void start(BundleContext context) {
    context.registerService(Extension.class, this, null);
  }

  @Override
  public void stop(BundleContext context) {
    // The framework unregisters the service.
  }

  @Override
  public void install(Installer installer) {
    installer.command(
        "make",
        (interp, words) -> {
          interp.createCommand("made::plain", (in, call) -> Value.of("plain"));
          interp.createCommands(this);
          installer.createHandle("made::handle", this);
          return Value.empty();
        });
  }

  @TclCommand("typed")
  public String typed() {
    Set<Word> words = new HashSet<>(List.of(new Word(this), new Word(this)));
    return words.size() == 1 && words.toString().startsWith("[Word[") ? "typed" : "wrong";
  }

  /** On Java 17, the first use of its generated methods gives the JDK a hold on this bundle. */
  public record Word(Maker maker) {}
}

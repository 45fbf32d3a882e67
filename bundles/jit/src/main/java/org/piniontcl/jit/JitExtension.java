package org.piniontcl.jit;

import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.engine.tiering.CodeGenerator;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * Gives each interpreter the code generator, as the system property {@code pinion.jit} says: {@code
 * on}, {@code off}, or {@code eager} to compile everything at first use.
 */
public final class JitExtension implements Extension {
  @Override
  public void install(Installer installer) {
    String mode = System.getProperty("pinion.jit", "on");
    if (!mode.equals("off")) {
      InterpInternals internals = InterpInternals.of(installer.interp());
      CodeGenerator generator = new Jit(mode.equals("eager"));
      internals.provide(CodeGenerator.class, generator);
      installer.onRemove(
          () -> {
            // An update of this bundle may have provided its own already.
            if (internals.service(CodeGenerator.class) == generator) {
              internals.provide(CodeGenerator.class, null);
            }
          });
    }
  }

  @Override
  public boolean isSafe() {
    return true;
  }
}

package org.piniontcl.jit;

import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.internal.Core;
import org.piniontcl.engine.CodeGenerator;

/**
 * Gives each interpreter the code generator, as the system property {@code pinion.jit} says: {@code
 * on}, {@code off}, or {@code eager} to compile everything at first use.
 */
public final class JitExtension implements Extension {
  @Override
  public void install(Installer installer) {
    String mode = System.getProperty("pinion.jit", "on");
    if (!mode.equals("off")) {
      Core core = Core.of(installer.interp());
      CodeGenerator generator = new Jit(mode.equals("eager"));
      core.provide(CodeGenerator.class, generator);
      installer.onRemove(
          () -> {
            // An update of this bundle may have provided its own already.
            if (core.service(CodeGenerator.class) == generator) {
              core.provide(CodeGenerator.class, null);
            }
          });
    }
  }

  @Override
  public boolean isSafe() {
    return true;
  }
}

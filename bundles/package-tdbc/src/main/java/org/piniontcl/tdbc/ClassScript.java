package org.piniontcl.tdbc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Defines a package's classes by a script, which also has a procedure that removes them. */
final class ClassScript {
  private ClassScript() {}

  static void install(Installer installer, String resource, String unloadCommand)
      throws TclException {
    Interp interp = installer.interp();
    try (InputStream in = ClassScript.class.getResourceAsStream(resource)) {
      byte[] script = Objects.requireNonNull(in).readAllBytes();
      interp.eval(new String(script, StandardCharsets.UTF_8), EvalFlag.GLOBAL);
    } catch (IOException e) {
      throw new TclException("cannot read " + resource + ": " + e.getMessage());
    }
    installer.onRemove(() -> interp.run(Step.invoke(List.of(Value.of(unloadCommand)))));
  }
}

package org.piniontcl.tdbc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;

/** Defines a package's classes by a script. */
final class ClassScript {
  private ClassScript() {}

  static void evaluate(Interp interp, String resource) throws TclException {
    try (InputStream in = ClassScript.class.getResourceAsStream(resource)) {
      byte[] script = Objects.requireNonNull(in).readAllBytes();
      interp.eval(new String(script, StandardCharsets.UTF_8), EvalFlag.GLOBAL);
    } catch (IOException e) {
      throw new TclException("cannot read " + resource + ": " + e.getMessage());
    }
  }
}

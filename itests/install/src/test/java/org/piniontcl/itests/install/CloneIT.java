package org.piniontcl.itests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A clone of the last commit, in a path with a space. It takes minutes: run it with -Pclone. */
@Tag("clone")
class CloneIT {
  @ParameterizedTest
  @MethodSource("org.piniontcl.itests.install.Build#javaHomes")
  void buildsItselfRunsAndInstalls(Path java, @TempDir Path folder) throws Exception {
    Maven maven = Maven.in(folder, folder.resolve("repository"));
    try (Console sh = maven.shell(Map.of("JAVA_HOME", java.toString()))) {
      sh.run("git clone --quiet \"file://$checkout\" 'my clone'; checkout=$PWD/'my clone'");
      sh.run("echo 'puts [expr {6*7}]' > answer.tcl");
      String first = sh.run("\"$checkout/pinion\" answer.tcl");
      assertTrue(first.matches("pinion: building .*\n42"), first);
      assertEquals("42", sh.run("echo \"tcl:eval 'expr {6*7}'\" | \"$checkout/pinion\" --gogo"));

      Transcript.under("install.md", "With Maven").get(0).runIn(sh);
      sh.run("cd ..");
      Transcript.under("install.md", "A bundle of your own").get(0).runIn(sh);
      assertEquals(
          "hello you", sh.run("echo 'puts [greet you]' | \"$checkout/pinion\" --deploy target"));
    }
  }
}

package org.piniontcl.itests.launcher;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script at the top of a checkout, with a Maven whose Pinion only echoes what it is given. */
class CheckoutScriptIT {
  private static final String CHECKOUT =
      """
      mkdir -p config bundles/a/src/main indexer/src/main dist/src/main \\
        itests/test-commands/src/main
      touch pom.xml bnd.bnd bundles/pom.xml bundles/a/pom.xml bundles/a/bnd.bnd dist/pom.xml \\
        indexer/pom.xml itests/test-commands/pom.xml bundles/a/src/main/A.java
      """;
  private static final String MAVEN =
      """
      #!/bin/sh
      cat >/dev/null
      [ ! -e broken ] || { echo '[ERROR] it is broken'; exit 1; }
      echo built >>"$HOME/builds"
      sleep 0.2
      mkdir -p dist/target/quick/pinion/lib itests/test-commands/target/deploy
      echo 'echo "$@" $(cat)' >dist/target/quick/pinion/lib/launch.sh
      """;

  @TempDir private Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws Exception {
    checkout = Files.createDirectory(folder.resolve("a checkout")).toRealPath();
    Files.copy(Run.ROOT.resolve("pinion"), checkout.resolve("pinion"), COPY_ATTRIBUTES);
    assertEquals(Run.success(""), Run.of(checkout, CHECKOUT));
    assertTrue(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true));
    Files.createSymbolicLink(folder.resolve("link"), checkout.resolve("pinion"));
  }

  @Test
  void buildsOnceForTwoAndLeavesTheirInputAlone() throws Exception {
    Run run = run("echo one | ./link a >first & echo two | ./link b; wait; cat first builds");
    assertEquals("b two\na one\nbuilt\n", run.out());
  }

  @Test
  void buildsAgainOnlyWhenASourceChangesOrGoes() throws Exception {
    String source = "'a checkout/bundles/a/src/main/A.java'";
    assertEquals(1, buildsAfter("./link; ./link"));
    assertEquals(2, buildsAfter("touch " + source + "; ./link; ./link"));
    assertEquals(3, buildsAfter("rm " + source + "; ./link; ./link"));
  }

  @Test
  void failedBuildShowsItsErrorsAndRunsNothing() throws Exception {
    Run run = run("touch 'a checkout/broken'; ./link");
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("[ERROR] it is broken"), run.err());
  }

  @Test
  void deployFolderIsLookedForHereAndThenInTheCheckout() throws Exception {
    Run run = run("mkdir dist; ./link --deploy dist --deploy config s.tcl --deploy config");
    assertEquals(
        "--deploy dist --deploy " + checkout + "/config s.tcl --deploy config\n", run.out());
  }

  @Test
  void valueOfAnEarlierOptionIsNotTakenForTheScript() throws Exception {
    Run run = run("./link --jit off --deploy config");
    assertEquals("--jit off --deploy " + checkout + "/config\n", run.out());
  }

  private int buildsAfter(String command) throws Exception {
    assertEquals(0, run(command).status());
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  private Run run(String command) throws IOException, InterruptedException {
    return Run.of(folder, "PATH=$HOME:$PATH; " + command);
  }
}

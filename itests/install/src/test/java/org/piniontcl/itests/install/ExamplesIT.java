package org.piniontcl.itests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Copies of the examples, built outside the checkout and installed as the manual says. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExamplesIT {
  private Path folder;
  private Karaf karaf;
  private Console sh;
  private List<Transcript> steps;

  @BeforeAll
  void buildCopy(@TempDir Path temporary) throws Exception {
    folder = temporary;
    karaf = Karaf.unpack(folder);
    Maven maven = Maven.in(folder, karaf.repository());
    maven.installPinion();
    sh =
        maven.shell(
            Map.of(
                "karaf", karaf.home().toString(),
                "pinion", folder.resolve("pinion-" + Build.VERSION).toString(),
                "archive", Build.ARCHIVE.toString()));
    // The copies start from sources alone, with nothing that this build has compiled.
    sh.run("mkdir sources; tar -C \"$checkout\" --exclude target -c examples | tar -C sources -x");
    sh.run("checkout=$PWD/sources; tar -xzf \"$archive\"");
    steps = Transcript.under("install.md", "A bundle of your own");
    steps.get(0).runIn(sh);
  }

  @AfterAll
  void endShell() throws Exception {
    sh.close();
  }

  @Test
  void bundleComesAndGoesInARunningFelix() throws Exception {
    String pinion = "pinion-" + Build.VERSION + "/bin/pinion";
    try (Console gogo = new Console(folder, Map.of(), "sh", pinion, "--gogo")) {
      String count = "tcl:eval 'llength [info commands greet]'";
      assertEquals("0", gogo.type(count));
      steps.get(1).runIn(sh);
      gogo.await(count, "1"::equals);
      steps.get(2).typeIn(gogo);
      sh.run("rm \"$pinion\"/deploy/*.jar");
      gogo.await(count, "0"::equals);
    }
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "Karaf 4.4 needs an older Java")
  void bundleArrivesInAKarafThatTookTheFeatureFromMaven() throws Exception {
    // Karaf would download these.
    sh.run(
        "(cd \"$karaf\" && \"$JAVA_HOME/bin/jar\" -xf '%s' repository/org/apache repository/org/osgi"
                .formatted(Build.KAR)
            + " repository/org/ow2 && cp -R repository/org system)");
    try (Console console = karaf.start("admin,manager,viewer")) {
      Transcript.under("karaf.md", "Installing").get(2).typeIn(console);
      console.await("tcl:eval 'set before 1'", "1"::equals);
      List<Transcript> deployment = Transcript.under("karaf.md", "A command bundle");
      deployment.get(0).runIn(sh);
      deployment.get(1).typeIn(console);
      assertEquals("1", console.type("tcl:eval 'set before'"));
    }
  }

  @Test
  void oneDependencyBringsAWorkingInterpreter() throws Exception {
    String log = sh.run("(cd \"$checkout/examples/embedding\" && mvn --batch-mode package)");
    assertTrue(log.matches("(?s).*Tests run: [1-9]\\d*, Failures: 0, Errors: 0.*"), log);
  }

  @Test
  void bomNamesEveryBundle() throws Exception {
    String bom = Files.readString(Build.ROOT.resolve("bom/pom.xml"));
    for (Path bundle : Build.bundles()) {
      assertTrue(bom.contains(">" + Build.artifactId(bundle) + "<"), bundle.toString());
    }
  }
}

package org.piniontcl.itests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive, unpacked in a path with a space. */
class ArchiveIT {
  private static final String JAVA_HOMES = "org.piniontcl.itests.install.Build#javaHomes";
  private static final String UNPACK = "tar -xzf \"$archive\" --strip-components=1";

  private Path folder;
  private Console sh;

  @BeforeEach
  void openShell(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("my tools")).toRealPath();
    Path home = Files.createDirectory(temporary.resolve("my home"));
    Map<String, String> variables =
        Map.of("archive", Build.ARCHIVE.toString(), "HOME", home.toString());
    sh = new Console(folder, variables, "sh");
  }

  @AfterEach
  void closeShell() throws Exception {
    sh.close();
  }

  @ParameterizedTest
  @MethodSource(JAVA_HOMES)
  void runsAScriptAndGogo(Path java) throws Exception {
    sh.run("JAVA_HOME='" + java + "'");
    Transcript.under("install.md", "The archive").get(0).runIn(sh);
  }

  @Test
  void jrunscriptFindsTcl() throws Exception {
    assumeTrue(Files.exists(Build.JAVA.resolve("bin/jrunscript")));
    assumeTrue(Runtime.version().feature() < 24, "later ones warn that it is deprecated");
    sh.run(UNPACK + "; PATH=$JAVA_HOME/bin:$PATH");
    Transcript.under("install.md", "On a class path").get(0).runIn(sh);
    assertEquals(
        "42", sh.run("jrunscript -cp \"$(printf '%s:' lib/*.jar)\" -l tcl -e 'puts [expr 6*7]'"));
  }

  @Test
  void startsItselfAgainThroughALinkFromElsewhere() throws Exception {
    sh.run(UNPACK + "; ln -s \"$PWD/bin/pinion\" ~/tclsh; cd");
    Files.writeString(
        folder.resolve("again.tcl"),
        "puts [info nameofexecutable]; puts [exec [info nameofexecutable] << {puts inner}]");
    for (String option : List.of("", "--felix")) {
      assertEquals(
          folder.resolve("bin/pinion") + "\ninner",
          sh.run("./tclsh " + option + " '../my tools/again.tcl'"));
    }
  }

  @ParameterizedTest
  @MethodSource(JAVA_HOMES)
  void readOnlyInstallationStartsFromTheUsersClassCache(Path java) throws Exception {
    assumeTrue(Files.exists(java.resolve("lib/server/classes.jsa")), "this JVM shares no classes");
    // Java 17 archives no class from a path with a space.
    sh.run("mkdir ../tools; cd ../tools");
    sh.run(UNPACK + "; unset PINION_CACHE XDG_CACHE_HOME; JAVA_HOME='" + java + "'");
    sh.run("echo 'set f [open [file home]/starts a]; puts $f started; close $f' >deploy/note.tcl");
    String run = "echo 'package require Thread; puts hello' | bin/pinion %s 2>&1 | grep -v ^note:";
    sh.run("chmod -R a-w .; touch ~/unpacked");
    try {
      for (String option : List.of("", "--felix")) {
        String hello = run.formatted(option);
        String mode = option.isEmpty() ? "classpath" : "felix";
        assertEquals("hello", sh.run(hello));
        sh.await(
            "ls ~/.cache/pinion | grep -v saved | grep " + mode,
            names -> names.matches("[-\\w]+\\.(jsa|aot)"));
        sh.run("JAVA_OPTS=-Xlog:class+load:file=../loaded");
        assertEquals("hello", sh.run(hello));
        String loaded = sh.run("grep ' org.piniontcl.engine.Interpreter ' ../loaded");
        assertTrue(loaded.contains("shared objects file"), loaded);
      }
      // The run that makes the archive starts nothing that is deployed.
      assertEquals("started\nstarted", sh.run("cat ~/starts"));
      sh.run("for file in ~/.cache/pinion/*.saved; do echo damaged >\"$file\"; done");
      for (String option : List.of("", "--felix")) {
        assertEquals("hello", sh.run(run.formatted(option)));
      }
      // Permissions do not hold root back.
      assertEquals("", sh.run("find . -newer ~/unpacked"));
    } finally {
      sh.run("chmod -R u+w .");
    }
  }

  @Test
  void runsWhereNoCacheCanBeMade() throws Exception {
    sh.run(UNPACK + "; PINION_CACHE=$PWD/LICENSE/cache");
    assertEquals("hello", sh.run("echo 'puts hello' | bin/pinion"));
  }

  @Test
  void holdsEveryBundleAndNoticesEveryOtherJar() throws Exception {
    sh.run(UNPACK + "; test -f LICENSE -a -f bin/pinion.cmd -a -d deploy");
    List<String> names =
        new ArrayList<>(sh.run("find . -name '*.jar' | sed 's|.*/||; s|.jar$||'").lines().toList());
    for (Path bundle : Build.bundles()) {
      assertTrue(names.contains(Build.artifactId(bundle)), bundle.toString());
    }
    try (ZipFile kar = new ZipFile(Build.KAR.toFile())) {
      kar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".jar"))
          .forEach(name -> names.add(name.replaceAll(".*/|-\\d.*", "")));
    }
    // A Karaf with its usual management feature needs it, though that of the tests does not.
    assertTrue(names.contains("org.apache.karaf.scr.management"));
    String notice = Files.readString(folder.resolve("NOTICE"));
    for (String name : names) {
      assertTrue(name.startsWith("pinion-") || notice.contains(name + " "), name);
    }
  }

  @Test
  void apiComesWithItsLicenceSourcesAndJavadoc() throws IOException {
    String api = Build.ROOT + "/bundles/api/target/pinion-api-" + Build.VERSION;
    try (ZipFile classes = new ZipFile(api + ".jar");
        ZipFile sources = new ZipFile(api + "-sources.jar");
        ZipFile javadoc = new ZipFile(api + "-javadoc.jar")) {
      assertNotNull(classes.getEntry("META-INF/LICENSE"));
      assertNotNull(sources.getEntry("org/piniontcl/api/Interp.java"));
      assertNotNull(javadoc.getEntry("org/piniontcl/api/Interp.html"));
      assertFalse(javadoc.stream().anyMatch(page -> page.getName().contains("/internal/")));
    }
  }
}

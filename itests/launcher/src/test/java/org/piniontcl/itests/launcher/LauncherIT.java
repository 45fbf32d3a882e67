package org.piniontcl.itests.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "--felix"})
  void scriptGetsItsArgumentsAndSetsTheStatus(String option) throws Exception {
    script("puts -nonewline [list $argv0 $argc $argv $tcl_interactive [info script]]; exit 7");
    assertEquals(
        new Run(7, "s.tcl 3 {{a b} * --gogo} 0 s.tcl", ""),
        run("pinion " + option + " s.tcl 'a b' '*' --gogo"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--felix"})
  void classPathVariableIsSearched(String option) throws Exception {
    script(
        """
        package require java
        puts [[java::call java.util.ResourceBundle getBundle words] getString hello]
        """);
    assertEquals(
        Run.success("hi\n"),
        run(
            "mkdir found; echo hello=hi >found/words.properties; CLASSPATH=absent:found pinion "
                + option
                + " s.tcl"));
  }

  @Test
  void failedScriptShowsItsStack() throws Exception {
    script("puts before\nerror oops");
    String stack = "oops\n    while executing\n\"error oops\"\n    (file \"s.tcl\" line 2)\n";
    assertEquals(new Run(1, "before\n", stack), run("pinion s.tcl"));
  }

  @Test
  void missingScriptIsAnError() throws Exception {
    String message = "couldn't read file \"s.tcl\": no such file or directory\n";
    assertEquals(new Run(1, "", message), run("pinion s.tcl"));
  }

  @Test
  void endOfAScriptCallsExit() throws Exception {
    script("rename exit quit; proc exit {status} {puts \"bye $status\"; quit 4}");
    assertEquals(new Run(4, "bye 0\n", ""), run("pinion s.tcl"));
  }

  @Test
  void encodingOptionDecodesTheScript() throws Exception {
    Files.writeString(folder.resolve("s.tcl"), "puts [scan é %c]", ISO_8859_1);
    assertEquals(Run.success("233\n"), run("pinion -encoding iso8859-1 s.tcl"));
  }

  @Test
  void accentsInNamesWorkInTheCLocale() throws Exception {
    String command =
        "mkdir 'é d'; echo 'puts [string length $argv]' >'é d/ü'; LC_ALL=C pinion 'é d/ü' ñ";
    assertEquals(Run.success("1\n"), run(command));
  }

  @Test
  void standardInputGoesOnAfterAnErrorAndIsSharedWithTheScript() throws Exception {
    script("error oops\nif 1 {\n  puts [gets stdin]\n}\ndata\nexpr 1\nrename gets {}\nputs {cut");
    assertEquals(new Run(0, "data\n", "oops\nmissing close-brace\n"), run("pinion <s.tcl"));
  }

  @Test
  void terminalGetsPromptsResultsAndTheStartupFile() throws Exception {
    Files.writeString(folder.resolve(".tclshrc"), "set n 6");
    script("expr {$n *\n7}\nset tcl_prompt1 {puts -nonewline {tcl> }}; list\nhistory event 1\n");
    assertEquals(
        Run.success("% 42\n% tcl> expr {$n *\n7}\ntcl> "),
        run(
            "java -Dpinion.terminal=true -cp '%s/../lib/*' org.piniontcl.launcher.Main <s.tcl"
                .formatted(Run.BIN)));
  }

  @Test
  void nameOfExecutableRunsAnotherPinion() throws Exception {
    script("puts [exec [info nameofexecutable] << {puts [expr {6 * 7}]}]");
    assertEquals(Run.success("42\n"), run("pinion s.tcl"));
  }

  @Test
  void recursionTakesNoJavaStack() throws Exception {
    script(
        """
        proc depth {n} {expr {$n == 0 ? 0 : 1 + [depth [expr {$n - 1}]]}}
        catch {depth 5000} message
        puts $message
        interp recursionlimit {} 1100000
        puts [depth 1000000]
        """);
    assertEquals(
        Run.success("too many nested evaluations (infinite loop?)\n1000000\n"),
        run("JAVA_OPTS=-Xss256k pinion s.tcl"));
  }

  @Test
  void mistakesOnTheCommandLineAreExplained() throws Exception {
    assertEquals(new Run(2, "", "pinion: unknown option --x: try --help\n"), run("pinion --x"));
    assertEquals(
        new Run(2, "", "pinion: cannot deploy from x: no such folder\n"), run("pinion --deploy x"));
  }

  @Test
  void gogoRunsEveryLineAndFailsIfOneDid() throws Exception {
    script("tcl:eval 'error oops'\ntcl:eval 'string length {é\n}'");
    assertEquals(
        new Run(1, "2\n", "oops\n    while executing\n\"error oops\"\n"),
        run("pinion --gogo <s.tcl"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit", "stop 0"})
  void gogoEndsWhileItsInputIsStillOpen(String command) throws Exception {
    assertEquals(
        Run.success(""),
        run("mkfifo in; exec 3<>in; echo '" + command + "' >&3; pinion --gogo <in >out"));
  }

  @Test
  void twoFrameworksRunAtOnceAndLeaveNothingBehind() throws Exception {
    script(
        """
        lassign $argv me other
        close [open $me w]
        while {![file exists $other]} {after 20}
        puts met
        """);
    String command =
        """
        mkdir tmp; JAVA_OPTS="$JAVA_OPTS -Djava.io.tmpdir=$PWD/tmp"
        pinion --felix s.tcl a b >first & pinion --felix s.tcl b a; wait; cat first; ls tmp
        """;
    assertEquals(Run.success("met\nmet\n"), run(command));
  }

  @Test
  void bundleCopiedIntoTheFolderShowsUpInARunningScript() throws Exception {
    script(
        """
        file copy $env(EXAMPLE) {hot folder/example.jar}
        while {[info commands greet] eq ""} {after 20}
        puts [greet world]
        file delete {hot folder/example.jar}
        while {[info commands greet] ne ""} {after 20}
        puts gone
        """);
    assertEquals(
        Run.success("hello world\ngone\n"),
        run("mkdir 'hot folder'; pinion --deploy 'hot folder' s.tcl"));
  }

  @Test
  void brokenBundleIsReportedAndTheOthersStartBeforeTheScript() throws Exception {
    script("puts [greet world]");
    Run run =
        run(
            """
            mkdir -p 'é d/needy/META-INF'; cd 'é d'; cp "$EXAMPLE" .; echo junk >bad.jar
            printf '%s\\n' 'Bundle-ManifestVersion: 2' 'Bundle-SymbolicName: needy' \\
              'Import-Package: no.such' >needy/META-INF/MANIFEST.MF
            pinion --deploy . ../s.tcl
            """);
    assertEquals("hello world\n", run.out());
    assertTrue(run.err().contains("bad.jar"), run.err());
    assertTrue(run.err().contains("no.such"), run.err());
    assertFalse(run.err().contains("\tat ") || run.err().contains("example"), run.err());
  }

  @Test
  void signalWhileFelixStartsEndsItQuietly() throws Exception {
    script("after 60000");
    assertEquals(
        Run.success("143\n"),
        run(
            """
            mkdir tmp; JAVA_OPTS="$JAVA_OPTS -Djava.io.tmpdir=tmp" pinion --felix s.tcl &
            until [ -d tmp/*/cache/bundle2 ]; do sleep 0.01; done
            kill $!; wait $!; echo $?; ls tmp
            """));
  }

  @Test
  void faultInFelixEndsTheProcessWithOneLine() throws Exception {
    script("puts hello");
    assertEquals(Run.success(""), run("cp -R '%s/..' damaged".formatted(Run.BIN)));
    try (FileSystem jar =
        FileSystems.newFileSystem(folder.resolve("damaged/lib/pinion-repl.jar"))) {
      Files.delete(jar.getPath("org/piniontcl/repl/StandardChannels.class"));
    }
    Run run = run("sh damaged/bin/pinion --felix s.tcl");
    assertEquals(1, run.status());
    assertTrue(run.err().matches("pinion: internal error: .*StandardChannels.*\n"), run.err());
  }

  private void script(String text) throws IOException {
    Files.writeString(folder.resolve("s.tcl"), text);
  }

  private Run run(String command) throws IOException, InterruptedException {
    return Run.of(folder, command);
  }
}

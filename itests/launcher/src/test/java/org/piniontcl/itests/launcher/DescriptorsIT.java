package org.piniontcl.itests.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the launcher's process shares with its parent and its children. */
@EnabledOnOs(
    value = OS.LINUX,
    architectures = {"amd64", "aarch64"})
class DescriptorsIT {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "--felix"})
  void childrenInheritFurtherDescriptorsAndBytes(String option) throws Exception {
    script("exec sh -c {printf %s $ODD | od -An -tx1 >&7}");
    assertEquals(
        Run.success(" e9\n"), run("ODD=$(printf '\\351') pinion " + option + " s.tcl 7>&1"));
  }

  @Test
  void closingStandardOutputEndsIt() throws Exception {
    script("puts last; close stdout; while {![file exists seen]} {after 10}");
    assertEquals(Run.success("last\n"), run("pinion s.tcl | { cat; : >seen; }"));
  }

  @Test
  void handlerOnStandardInputLeavesTheInputToAChild() throws Exception {
    script(
        """
        chan event stdin readable {set ready 1}
        update
        writeFile watching {}
        vwait ready
        puts "child read [exec cat]"
        """);
    assertEquals(
        Run.success("child read it\n"),
        run("{ until [ -e watching ]; do sleep 0.02; done; echo it; } | pinion s.tcl"));
  }

  @Test
  void localeNeedNotBeInstalled() throws Exception {
    script("puts [list [string length $argv] [file exists $argv] $env(LANG)]");
    assertEquals(
        Run.success("1 1 xx_XX.UTF-8\n"),
        run("unset LC_ALL LC_CTYPE; : >é; LANG=xx_XX.UTF-8 pinion s.tcl é"));
  }

  @Test
  void ordinaryUseOfFilesLoadsNoNativeLibrary() throws Exception {
    script(
        """
        file mkdir lib/one
        writeFile lib/one/pkgIndex.tcl {package ifneeded one 1 {package provide one 1}}
        lappend auto_path [file normalize lib]
        cd lib
        close [open log a]
        catch {open absent}
        chan configure stdout
        puts [package require one]
        """);
    assertEquals(Run.success("1\n"), run("JAVA_OPTS=-Xlog:class+load:classes pinion s.tcl"));
    assertFalse(Files.readString(folder.resolve("classes")).contains("com.sun.jna"));
  }

  private void script(String text) throws Exception {
    Files.writeString(folder.resolve("s.tcl"), text);
  }

  private Run run(String command) throws Exception {
    return Run.of(folder, command);
  }
}

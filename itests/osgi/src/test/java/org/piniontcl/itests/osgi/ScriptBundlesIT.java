package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;

public class ScriptBundlesIT extends InFelix {
  private static final String INDEX =
      "package ifneeded demo %s [list source [file join $dir demo.tcl]]";

  private final List<Bundle> started = new ArrayList<>();
  private Interp interp;

  @Before
  public void open() {
    interp = service(InterpFactory.class).create();
  }

  @After
  public void close() throws BundleException {
    interp.close();
    for (Bundle bundle : started) {
      bundle.uninstall();
    }
  }

  @Test
  public void theExampleComesAndGoes() throws Exception {
    assertEquals("can't find package lengths", error(interp, "package require lengths"));
    Bundle example =
        start(
            context.installBundle(
                new File(System.getProperty("example.scripts")).toURI().toString()));
    assertEquals("1.609344", eval(interp, "package require lengths; lengths::convert 1 mile km"));
    assertEquals("== HI ==", eval(interp, "package require text::banner; text::banner hi"));
    example.stop();
    assertEquals("0 {}", eval(interp, "list [namespace exists lengths] [info commands text::*]"));
    assertEquals("can't find package lengths", error(interp, "package require lengths"));
  }

  @Test
  public void anUpdateReachesThoseWhoRequiredThePackage() throws Exception {
    Bundle bundle = start(demo("1.0", "proc which {} {return first}; proc old {} {}"));
    assertEquals("first", eval(interp, "package require demo; which"));
    for (String version : List.of("1.1", "1.2", "1.2")) {
      bundle.update(demo(version, "proc which {} {return " + version + "}").open());
      assertEquals(
          version + " {} " + version,
          eval(interp, "list [which] [info commands old] [package require demo]"));
    }
  }

  @Test
  public void whatOthersDefinedStays() throws Exception {
    Bundle bundle =
        start(
            demo(
                "1.0",
                "package require msgcat; namespace eval demo {proc own {} {}}; oo::class create Box"));
    eval(interp, "package require demo; proc demo::added {} {}");
    bundle.stop();
    assertEquals(
        "::demo::added {} hello",
        eval(interp, "list [info commands demo::*] [info commands Box] [msgcat::mc hello]"));
  }

  @Test
  public void itsFilesAreFiles() throws Exception {
    Bundle bundle =
        start(
            demo("1.0", "set ::home [file dirname [info script]]")
                .file("lib/demo/a b/#1 %20.txt", "text"));
    String script =
        """
        package require demo
        lassign [glob -directory $home */*.txt] name
        set channel [open $name]
        list [file tail $name] [file size $name] [read $channel] [close $channel]
        """;
    assertEquals("{#1 %20.txt} 4 text {}", eval(interp, script));
    bundle.stop();
    assertFalse(Files.exists(Path.of(eval(interp, "set home"))));
  }

  @Test
  public void aFailingScriptLeavesNothingAndABadIndexHidesNoOther() throws Exception {
    start(
        demo("1.0", "proc half {} {}; error broken")
            .file("lib/bad/pkgIndex.tcl", "error {bad index}"));
    assertEquals("broken", error(interp, "package require demo"));
    assertEquals("", eval(interp, "info commands half"));
  }

  @Test
  public void anIndexThatExtendsTheSearchPathStillLeaves() throws Exception {
    Bundle bundle = start(demo("1.0", "").file("lib/pkgIndex.tcl", "lappend ::auto_path $dir"));
    error(interp, "package require something-else");
    bundle.stop();
    assertEquals("", eval(interp, "package versions demo"));
  }

  @Test
  public void childrenHaveItButSafeOnesDoNot() throws Exception {
    start(demo("1.0", ""));
    assertEquals("1.0", eval(interp, "[interp create] eval {package require demo}"));
    assertEquals(
        "can't find package demo",
        error(interp, "[interp create -safe] eval {package require demo}"));
  }

  @Test
  public void aFolderOutsideTheBundleIsRefused() throws Exception {
    assertNull(start(demo("1.0", "").header("Tcl-Library", "/../lib")).getRegisteredServices());
  }

  private static Jar demo(String version, String script) {
    return new Jar("demo")
        .header("Tcl-Library", "/lib")
        .file("lib/demo/pkgIndex.tcl", INDEX.formatted(version))
        .file("lib/demo/demo.tcl", script + "\npackage provide demo " + version);
  }

  private Bundle start(Jar jar) throws Exception {
    return start(context.installBundle("demo", jar.open()));
  }

  private Bundle start(Bundle bundle) throws BundleException {
    started.add(bundle);
    bundle.start();
    return bundle;
  }
}

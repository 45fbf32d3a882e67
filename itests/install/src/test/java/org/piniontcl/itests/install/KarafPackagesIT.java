package org.piniontcl.itests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The features of the Tcl packages come and go under one session of a running Karaf. */
@EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "Karaf 4.4 needs an older Java")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KarafPackagesIT {
  private Path settings;
  private Console karaf;
  private Console sh;

  /**
   * One feature, and a use of it.
   *
   * @param name of the feature after {@code pinion-}, and of its Java package
   * @param setUp leaves the package in use, with the coroutine {@code paused} suspended within it
   * @param call gives 42 as long as the package is there
   */
  record Use(String name, String tclPackage, String setUp, String call) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Use> uses() {
    return List.of(
        new Use(
            "thread",
            "Thread",
            "thread::create {while 1 {after 10}}; set t [thread::create]; tpool::create -minworkers 1;"
                + " coroutine paused thread::eval yield",
            "thread::send $t {expr {6 * 7}}"),
        new Use(
            "tdbc",
            "tdbc::jdbc",
            "coroutine paused foreach token [tdbc::tokenize {select :a}] yield",
            "lindex [tdbc::tokenize 42] 0"),
        new Use(
            "sqlite",
            "sqlite3",
            "package require tdbc::sqlite3; tdbc::sqlite3::connection create other :memory:;"
                + " other allrows {select 1}; sqlite3 db :memory:;"
                + " db eval {create table t(x); begin; insert into t values (42), (1)};"
                + " coroutine paused db eval {select x from t} yield",
            "db onecolumn {select max(x) from t}"),
        new Use(
            "itcl",
            "Itcl",
            "itcl::class Box {variable n 42; method get {} {return $n}; method rest {} {yield}};"
                + " Box box; coroutine paused box rest",
            "box get"));
  }

  @BeforeAll
  void openSession(@TempDir Path folder) throws Exception {
    Karaf unpacked = Karaf.unpack(folder);
    Files.copy(Build.KAR, unpacked.home().resolve("deploy").resolve(Build.KAR.getFileName()));
    settings = unpacked.etc("org.piniontcl.cfg");
    karaf = unpacked.start("admin,manager,viewer");
    karaf.await("tcl:eval 'set session open'", "open"::equals);
    karaf.await("feature:list --installed", features -> features.contains("pinion-shell"));
    Map<String, String> variables =
        Map.of("jcmd", Build.JAVA.resolve("bin/jcmd").toString(), "pid", karaf.javaPid() + "");
    sh = new Console(folder, variables, "sh");
  }

  @AfterAll
  void stop() throws Exception {
    if (karaf != null) {
      karaf.close();
    }
    if (sh != null) {
      sh.close();
    }
  }

  @ParameterizedTest
  @MethodSource("uses")
  void featureComesAndGoesWhileItsPackageIsInUse(Use use) throws Exception {
    String require = "package require " + use.tclPackage();
    String absent = "can't find package " + use.tclPackage();
    assertEquals(absent, errorOf(require));

    karaf.type("feature:install pinion-" + use.name());
    karaf.await("tcl:eval 'catch {" + require + "}'", "0"::equals);
    assertEquals("42", eval(use.setUp() + "; " + use.call()));
    String countClasses =
        "\"$jcmd\" $pid GC.run >/dev/null && \"$jcmd\" $pid VM.classloaders show-classes=true"
            + (" | grep -c 'org\\.piniontcl\\." + use.name() + "\\.'");
    assertTrue(Integer.parseInt(sh.type(countClasses)) > 0);

    karaf.type("feature:uninstall pinion-" + use.name());
    karaf.await("tcl:eval 'catch {" + use.call() + "}'", "1"::equals);
    assertTrue(errorOf(use.call()).startsWith("invalid command name"));
    assertEquals(absent, errorOf(require));
    String resumed = errorOf("while {[info commands paused] ne {}} paused");
    assertFalse(resumed.contains("Java exception"), resumed);
    assertEquals("open", eval("set session"));
    sh.await(countClasses, "0"::equals);
  }

  @Test
  @Order(Order.DEFAULT + 1)
  void aThreadHasTheConfiguredLimitsForEachScript() throws Exception {
    karaf.type("feature:install pinion-thread");
    Files.writeString(settings, "limit.time = 1000\nlimit.recursion = 50\n");
    karaf.await(
        "tcl:eval 'package require Thread; set t [thread::create]; thread::send $t {interp recursionlimit {}}'",
        "50"::equals);
    eval("proc failed {id info} {set ::why $info}; thread::errorproc failed");
    eval("thread::send -async $t {while 1 {}}");
    karaf.await("tcl:eval 'update; set why'", why -> why.startsWith("time limit exceeded"));
    assertEquals("alive", eval("thread::send $t {list alive}"));
    assertTrue(karaf.type("tcl:commands 'thread::names'").endsWith("active  Lists the threads."));
  }

  private String eval(String script) throws Exception {
    return karaf.type("tcl:eval '" + script + "'");
  }

  /** The script's error message, or the empty string. */
  private String errorOf(String script) throws Exception {
    return eval("if {[catch {" + script + "} message]} {set message}");
  }
}

package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Limiter;

/** Each script would run for a long time, so that its ending proves that it was stopped. */
class RunawayTest {
  private static final int HEAD_START_MILLIS = 30;
  private static final int MEASUREMENTS = 5;
  private static final Duration PROMISE = Duration.ofMillis(100);

  private static final String LONG_GLOB =
      "set text [string repeat a 4000000]; set glob *a*a*a*a*[string repeat ? 100000]b*";

  private static final String LONG_KEY =
      "set text [string repeat a 4000000]; set key [string repeat a 1000000]b";
  private static final String LONG_SET =
      "set text [string repeat a 4000000]; set set [string repeat b 4000000]";
  private static final String HUGE = "set huge [expr {(1 << 30000000) / 7}]";

  enum Runaway {
    LOOP("", "while 1 {}"),
    CATCHING_LOOP("", "while 1 {try {catch {while 1 {incr i}}} on error {} {} finally {}}"),
    RECURSION(
        "proc fib n {expr {$n < 2 ? $n : [fib [expr {$n-1}]] + [fib [expr {$n-2}]]}}", "fib 90"),
    TAIL_CALLS("proc again {} {tailcall again}", "again"),
    COROUTINE("", "coroutine spin apply {{} {for {} 1 {} {}}}"),
    SEQUENCE("", "foreach i [lseq 1000000000000000] {}"),
    BACK_REFERENCES(
        "set text [string repeat a 2001]b", "regexp {^(a*)(a*)(a*)(a*)(a*)\\1\\2\\3\\4\\5b} $text"),
    STRING_MATCH(LONG_GLOB, "string match $glob $text"),
    LSEARCH(LONG_GLOB, "lsearch [list $text] $glob"),
    SWITCH(LONG_GLOB, "switch -glob -- $text $glob {}"),
    ARRAY_NAMES(LONG_GLOB + "; set array($text) 1", "array names array $glob"),
    STRING_FIRST(LONG_KEY, "string first $key $text"),
    STRING_LAST(LONG_KEY, "string last ${key}$key [encoding convertto ascii $text]"),
    STRING_MAP(LONG_KEY, "string map [list $key 1 c 2] $text"),
    STRING_TRIM(LONG_SET, "string trim $text ${set}a"),
    SPLIT(LONG_SET, "split $text $set"),
    MEMBERSHIP(LONG_KEY, "expr {[string range $text 0 1000000] in [lrepeat 2000000 $key]}"),
    POWER("set exponent 60000000", "expr {3 ** $exponent}"),
    QUOTIENT(HUGE, "expr {($huge << 200000000) / $huge}"),
    PRINTING(HUGE, "string length $huge"),
    READING("set digits [string repeat 7 30000000]", "expr $digits"),
    LSORT("set list [lrepeat 2000000 [string repeat a 20000]]", "lsort -dictionary $list"),
    LSORT_COMMAND("proc order {a b} {while 1 {}}", "lsort -command order {1 2}"),
    AFTER("", "after 10000000"),
    VWAIT("", "vwait forever"),
    EVENT_HANDLER("after 0 {while 1 {}}", "vwait forever"),
    PIPE_READ("lassign [chan pipe] in out", "read $in"),
    STDIN_READ("", "gets stdin"),
    EXEC("", "exec sleep 10000");

    private final String script;

    Runaway(String setup, String endless) {
      script = setup + "\nstarted; catch {" + endless + "}; set ::swallowed 1";
    }
  }

  enum Brake {
    CANCEL("TCL CANCEL IUNWIND"),
    INTERRUPT("TCL CANCEL IUNWIND"),
    TIME_LIMIT("TCL LIMIT TIME");

    private final String errorCode;

    Brake(String errorCode) {
      this.errorCode = errorCode;
    }
  }

  private record Ending(TclException error, Instant time, boolean interrupted) {}

  static Stream<Arguments> runaways() {
    return Tier.times(List.of(Runaway.values()));
  }

  @ParameterizedTest
  @MethodSource("runaways")
  void stopsAndLeavesTheInterpreterUsable(Runaway runaway, Tier tier) throws Exception {
    for (Brake brake : Brake.values()) {
      stop(runaway, tier, brake);
    }
  }

  @ParameterizedTest
  @MethodSource("runaways")
  @EnabledIfSystemProperty(named = "pinion.soak", matches = "true")
  void stopsInTime(Runaway runaway, Tier tier) throws Exception {
    for (Brake brake : Brake.values()) {
      List<Duration> delays = new ArrayList<>();
      for (int i = 0; i < MEASUREMENTS; i++) {
        delays.add(stop(runaway, tier, brake));
      }
      Collections.sort(delays);
      Duration median = delays.get(MEASUREMENTS / 2);
      System.out.printf(
          "%s %s %s: median %d ms, worst %d ms%n",
          runaway, tier, brake, median.toMillis(), delays.get(MEASUREMENTS - 1).toMillis());
      assertTrue(median.compareTo(PROMISE) < 0, brake + " took " + delays);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"deflate $plain", "gzip $plain", "inflate $packed"})
  void compressionComesToSafePoints(String arguments) throws TclException {
    try (Interp interp = Interp.create()) {
      interp.eval("set plain [string repeat abc 3000000]; set packed [zlib deflate $plain]");
      AtomicInteger points = new AtomicInteger();
      InterpInternals.of(interp).setLimiter(new Counter(points));
      interp.eval("zlib " + arguments);
      assertTrue(points.get() > 8, points + " safe points");
    }
  }

  private record Counter(AtomicInteger points) implements Limiter {
    @Override
    public void check() {
      points.incrementAndGet();
    }

    @Override
    public boolean isExceeded() {
      return false;
    }
  }

  /** Gives the time from the demand to the end of the evaluation. */
  private static Duration stop(Runaway runaway, Tier tier, Brake brake) throws Exception {
    try (PipedOutputStream silence = new PipedOutputStream();
        InputStream stdin = new PipedInputStream(silence)) {
      Interp interp = tier.newCatalog().create(InterpOptions.defaults().withStdin(stdin));
      CompletableFuture<Instant> due = new CompletableFuture<>();
      interp.createCommand("started", (in, words) -> start(in, brake, due));
      FutureTask<Ending> evaluation = new FutureTask<>(() -> evaluate(interp, runaway, brake));
      Thread thread = new Thread(evaluation);
      thread.setDaemon(true);
      thread.start();
      Instant demanded = due.get(Soak.PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (brake != Brake.TIME_LIMIT) {
        Thread.sleep(HEAD_START_MILLIS);
        demanded = Instant.now();
        Runnable demand = brake == Brake.CANCEL ? interp::cancel : thread::interrupt;
        demand.run();
      }
      Ending ending = evaluation.get(Soak.PATIENCE_SECONDS, TimeUnit.SECONDS);
      checkAftermath(interp, brake, ending);
      interp.close();
      return Duration.between(demanded, ending.time());
    }
  }

  private static Value start(Interp interp, Brake brake, CompletableFuture<Instant> due)
      throws TclException {
    Instant deadline = Instant.ofEpochMilli(System.currentTimeMillis() + HEAD_START_MILLIS);
    if (brake == Brake.TIME_LIMIT) {
      long millis = deadline.toEpochMilli();
      interp.eval("child limit time -seconds " + millis / 1000 + " -milliseconds " + millis % 1000);
    }
    due.complete(deadline);
    return Value.empty();
  }

  /** Only a parent can set a limit, so that script runs in a child. */
  private static Ending evaluate(Interp interp, Runaway runaway, Brake brake) throws TclException {
    interp.setVariable("script", Value.of(runaway.script));
    String call =
        brake == Brake.TIME_LIMIT
            ? "interp create child; child alias started started; child eval [list apply [list {} $script]]"
            : "apply [list {} $script]";
    TclException error = assertThrows(TclException.class, () -> interp.eval(call));
    return new Ending(error, Instant.now(), Thread.interrupted());
  }

  private static void checkAftermath(Interp interp, Brake brake, Ending ending) throws Exception {
    TclException error = ending.error();
    // As in Tcl, vwait words an exceeded limit in its own way.
    assertTrue(
        error.errorCode().toString().startsWith(brake.errorCode)
            || error.getMessage().equals("limit exceeded"),
        brake + ": " + error.errorInfo());
    assertEquals(brake == Brake.INTERRUPT, ending.interrupted(), "the thread's interrupt");
    String probe = "list [info exists swallowed] [info level] [catch {error x}]";
    if (brake == Brake.TIME_LIMIT) {
      probe = "child limit time -seconds {} -milliseconds {}; child eval {" + probe + "}";
    }
    assertEquals("0 0 1", interp.eval(probe).toString(), brake.name());
    Soak.await(
        "no child process is left", () -> ProcessHandle.current().children().findAny().isEmpty());
  }
}

package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.catalog.Catalog;

@Timeout(value = Soak.PATIENCE_SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
  private static final int THREADS = 4;
  private static final int ROUNDS = Soak.IS_ON ? 5000 : 200;

  private final ExecutorService pool = Executors.newCachedThreadPool();

  private interface Job {
    void run(int thread) throws Exception;
  }

  @AfterEach
  void endThreads() {
    pool.shutdownNow();
  }

  @ParameterizedTest
  @EnumSource
  void callersTakeTurns(Tier tier) throws Exception {
    try (Interp interp = tier.create()) {
      interp.eval(
          "set n 0; proc step {} {set old $::n; lappend ::seen $old; set ::n [expr {$old + 1}]}");
      together(
          thread -> {
            for (int i = 0; i < ROUNDS; i++) {
              interp.eval("step");
              interp.setVariable("last(" + thread + ")", Value.of(i));
            }
          });
      assertEquals(
          "1 " + THREADS,
          interp
              .eval("list [expr {$seen eq [lseq " + THREADS * ROUNDS + "]}] [array size last]")
              .toString());
    }
  }

  @ParameterizedTest
  @EnumSource
  void submittedWorkReachesALoopAndAWait(Tier tier) throws Exception {
    // The wait announces itself from within: work that came just before it would not end it.
    for (String waiting :
        List.of("started; while {!$::done} {}", "after 0 started; vwait ::done")) {
      try (Interp interp = tier.create()) {
        CompletableFuture<Thread> runner = new CompletableFuture<>();
        interp.createCommand(
            "started", (in, words) -> Value.of(runner.complete(Thread.currentThread())));
        interp.createCommand(
            "onRunner", (in, words) -> Value.of(Thread.currentThread() == runner.join()));
        interp.eval("set n 0; set done 0");
        Future<String> script = pool.submit(() -> Tier.run(interp, waiting + "; set ::n"));
        runner.get();
        together(
            thread -> {
              List<Future<Value>> results = new ArrayList<>();
              for (int i = 0; i < ROUNDS; i++) {
                results.add(
                    interp.submit(Step.eval(Value.of("lindex [list [onRunner] [incr n]] 0"))));
              }
              for (Future<Value> result : results) {
                assertTrue(result.get().asBoolean());
              }
            });
        interp.submit(Step.eval(Value.of("set ::done 1"))).get();
        assertEquals(Integer.toString(THREADS * ROUNDS), script.get());
      }
    }
  }

  /** Updating a value in place, where its holder cannot tell, must not show on another thread. */
  @ParameterizedTest
  @EnumSource
  void valuesAreSharedBetweenInterpreters(Tier tier) throws Exception {
    Value change =
        Value.of(
            """
            {list dict text me} {
              lappend list $me; lset list 0 $me; dict set dict 0 $me; dict set dict new $me
              dict unset dict 1; append text $me
              list [lrange $list 0 1] [lrange $list end-1 end] [dict get $dict 0] \\
                  [dict get $dict new] [dict size $dict] [string range $text end-1 end]
            }""");
    String make =
        "for {set i 0} {$i < 100} {incr i} {lappend l $i; dict set d $i $i; append t .}; list $l $d $t";
    try (Catalog catalog = tier.newCatalog()) {
      Interp maker = catalog.create();
      String original = Tier.run(maker, make);
      List<Value> made = new ArrayList<>();
      for (int i = 0; i < ROUNDS; i++) {
        made.add(maker.eval("apply {{} {" + make + "}}"));
      }
      CyclicBarrier abreast = new CyclicBarrier(THREADS);
      together(
          me -> {
            Interp interp = catalog.create();
            for (Value shared : made) {
              List<Value> words = new ArrayList<>(List.of(Value.of("apply"), change));
              words.addAll(shared.asList());
              words.add(Value.of(me));
              abreast.await();
              assertEquals(
                  "{X 1} {99 X} X X 100 .X".replace("X", "" + me), interp.invoke(words).toString());
              assertEquals(original, shared.toString());
            }
          });
    }
  }

  @ParameterizedTest
  @EnumSource
  void closingEndsAScriptOnAnotherThread(Tier tier) throws Exception {
    Interp interp = tier.create();
    CompletableFuture<Void> started = new CompletableFuture<>();
    interp.createCommand("started", (in, words) -> Value.of(started.complete(null)));
    Future<TclException> error =
        pool.submit(
            () ->
                assertThrows(
                    TclException.class,
                    () -> Tier.run(interp, "started; while 1 {catch {while 1 {}}}")));
    started.get();
    interp.close();
    assertTrue(
        error.get().getMessage().matches(".*(was closed|deleted interpreter)"),
        error.get().getMessage());
  }

  private void together(Job job) throws Exception {
    List<CompletableFuture<Void>> jobs = new ArrayList<>();
    CompletableFuture<Void> failure = new CompletableFuture<>();
    for (int i = 0; i < THREADS; i++) {
      int thread = i;
      Runnable attempt =
          () -> {
            try {
              job.run(thread);
            } catch (Exception | AssertionError e) {
              failure.completeExceptionally(e);
            }
          };
      jobs.add(CompletableFuture.runAsync(attempt, pool));
    }
    CompletableFuture.anyOf(
            failure, CompletableFuture.allOf(jobs.toArray(new CompletableFuture<?>[0])))
        .get();
    failure.getNow(null);
  }
}

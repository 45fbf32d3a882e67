package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.catalog.Catalog;

/** Whatever a parser is given, it gives a result or a Tcl error, and never a Java exception. */
class ParsersTest {
  private static final int BATCH = 100;
  private static final int BATCH_SECONDS = 30;
  private static final String PRELUDE =
      "set ::turns 0; set x 3; set y 2.5; set l {1 {2 3} c}; set d {k v}; set a(k) 1\n";

  /** Each use is a command, in which {@code <name>} is an argument written by that rule. */
  enum Parser {
    SCRIPT("eval <script>"),
    EXPRESSION("expr <expression>"),
    REGEXP(
        "regexp -inline -indices -- <regexp> <text>",
        "regexp -all -nocase -line -- <regexp> <text>",
        "regsub -all -- <regexp> <text> <list>"),
    FORMAT("format <format> <datum> <datum> <datum>", "format <format> <small> <integer> <real>"),
    SCAN("scan <datum> <scan>", "scan <datum> <scan> x y"),
    BINARY(
        "binary format <packing> <datum> <datum> <datum>",
        "binary scan <datum> <packing> x y z",
        "binary decode base64 <text>",
        "binary decode uuencode <list>"),
    CLOCK(
        "clock format <integer> -format <clock> -timezone <zone> -locale <locale>",
        "clock scan <moment> -base <integer> -timezone <zone>",
        "clock scan <moment> -base 0 -gmt 1",
        "clock scan <moment> -base 0 -gmt 1 -format <clock>",
        "clock add <integer> <integer> <unit> -timezone <zone>");

    private final List<String> uses;

    Parser(String... uses) {
      this.uses = List.of(uses);
    }

    String input(Grammar grammar, int turn) {
      List<Value> words = new ArrayList<>();
      for (String word : uses.get(turn % uses.size()).split(" ")) {
        boolean isRule = word.startsWith("<");
        words.add(Value.of(isRule ? grammar.write(word.substring(1, word.length() - 1)) : word));
      }
      // As a procedure's body, a script meets the compilers.
      return (this == SCRIPT ? words.get(1) : Value.list(words)).toString();
    }
  }

  @Property(seed = "7", tries = 3, shrinking = ShrinkingMode.OFF)
  void givesAResultOrATclError(@ForAll long seed) {
    for (Parser parser : Parser.values()) {
      Run run = new Run(parser);
      run.batch(seed);
      assertEquals(Map.of(), run.faults);
      assertTrue(run.results > 0, "no input was valid for " + parser);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "pinion.soak", matches = "true")
  void allSevenForALongTime() throws Exception {
    Instant end = Instant.now().plus(Soak.PARSER_RUN);
    List<Callable<Run>> jobs = new ArrayList<>();
    for (Parser parser : Parser.values()) {
      jobs.add(() -> new Run(parser).until(end));
    }
    ExecutorService pool = Executors.newCachedThreadPool();
    Map<String, String> faults = new TreeMap<>();
    for (Future<Run> job : pool.invokeAll(jobs)) {
      Run run = job.get();
      System.out.printf("%s: %d inputs, %d valid%n", run.parser, run.inputs, run.results);
      faults.putAll(run.faults);
    }
    pool.shutdown();
    assertEquals(Map.of(), faults);
  }

  private static final class Run {
    private final Parser parser;
    private final Map<Tier, Catalog> catalogs = new EnumMap<>(Tier.class);

    /** The first input for each place that threw. */
    private final Map<String, String> faults = new TreeMap<>();

    private String input = "";
    private long inputs;
    private long results;

    Run(Parser parser) {
      this.parser = parser;
    }

    Run until(Instant end) {
      for (long seed = Soak.FIRST_SEED; Instant.now().isBefore(end); seed++) {
        batch(seed);
      }
      return this;
    }

    void batch(long seed) {
      boolean isCompiled = parser == Parser.SCRIPT || parser == Parser.EXPRESSION;
      Tier tier = Tier.values()[isCompiled ? Math.floorMod(seed, Tier.values().length) : 0];
      Grammar grammar = new Grammar(seed);
      Catalog catalog = catalogs.computeIfAbsent(tier, each -> each.newCatalog(this::note));
      try (Interp interp = catalog.create(InterpOptions.defaults().withSafe(true))) {
        // A generated script may loop for ever, which is no fault.
        CompletableFuture<Void> deadline = new CompletableFuture<>();
        deadline
            .orTimeout(BATCH_SECONDS, TimeUnit.SECONDS)
            .whenComplete((done, late) -> interp.cancel());
        for (int turn = 0; turn < BATCH && !deadline.isDone(); turn++) {
          input = parser.input(grammar, turn);
          attempt(interp);
        }
        deadline.complete(null);
      }
    }

    private void attempt(Interp interp) {
      inputs++;
      try {
        Value lambda = Value.list(Value.empty(), Value.of(PRELUDE + input));
        Value result = interp.invoke(List.of(Value.of("apply"), lambda));
        interp.invoke(List.of(Value.of("string"), Value.of("reverse"), result));
        results++;
      } catch (TclException error) {
        if (error.errorCode().toString().startsWith("TCL CANCEL")) {
          System.out.println("cancelled: " + input);
        }
      } catch (RuntimeException | StackOverflowError escaped) {
        note(escaped);
      }
    }

    private void note(Throwable fault) {
      String place = fault.getClass().getName();
      for (StackTraceElement frame : fault.getStackTrace()) {
        if (frame.getClassName().startsWith("org.piniontcl.")) {
          place += " at " + frame;
          break;
        }
      }
      if (faults.putIfAbsent(place, input) == null) {
        System.out.println(place + " for " + input);
      }
    }
  }
}

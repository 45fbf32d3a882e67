package org.piniontcl.itests.api.extension;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.piniontcl.api.Default;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Option;
import org.piniontcl.api.Registration;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Transform;
import org.piniontcl.api.Value;
import org.piniontcl.api.VariableListener.Access;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.ClassPath;
import org.piniontcl.spi.catalog.CommandOffers;
import org.piniontcl.spi.interp.InterpInternals;

/** The examples of docs/command-bundles.md that are not in the example bundle. */
@Timeout(30)
class CommandBundlesManualTest {
  private final Catalog catalog = ClassPath.newCatalog();
  private final Catalog.Registration extension = catalog.add(Examples::install, 0, "examples");
  private final Interp tcl = catalog.create();

  enum Side {
    LEFT,
    RIGHT
  }

  static final class Queue implements AutoCloseable {
    private final Deque<Value> items = new ArrayDeque<>();

    @TclCommand("put")
    void put(Value item) {
      items.add(item);
    }

    @TclCommand("take")
    Value take() throws TclException {
      return Optional.ofNullable(items.poll()).orElseThrow(() -> new TclException("empty"));
    }

    @Override
    public void close() {
      items.clear();
    }
  }

  record Xor(byte key) implements Transform {
    @Override
    public int read(ByteChannel below, ByteBuffer into) throws IOException {
      int start = into.position();
      int count = below.read(into);
      flip(into, start, into.position());
      return count;
    }

    @Override
    public void write(ByteChannel below, ByteBuffer bytes) throws IOException {
      flip(bytes, bytes.position(), bytes.limit());
      below.write(bytes);
    }

    private void flip(ByteBuffer bytes, int start, int end) {
      for (int i = start; i < end; i++) {
        bytes.put(i, (byte) (bytes.get(i) ^ key));
      }
    }
  }

  record Examples(Installer installer) {
    static void install(Installer installer) throws TclException {
      installer.commands(new Examples(installer));

      installer.mathFunction("half", (interp, words) -> Value.of(words.get(1).asDouble() / 2));
      Interp interp = installer.interp();
      interp.createNamespace("::jvm");
      interp.setArray("::jvm::version", Map.of("feature", Value.of(Runtime.version().feature())));
      Registration trace =
          interp.traceVariable(
              "::jvm::nanos",
              Set.of(Access.READ),
              (in, name, key, access) -> in.setVariable(name, Value.of(System.nanoTime())));
      installer.onRemove(trace::close);
    }

    @TclCommand(value = "pad", help = "Pads each word to one width.")
    List<String> pad(
        @Option("-side") @Default("right") Side side,
        @Option("-width") @Default("8") int width,
        @Option("-trim") boolean trim,
        List<String> words) {
      String layout = "%" + (side == Side.RIGHT ? "-" : "") + width + "s";
      return words.stream().map(word -> layout.formatted(trim ? word.strip() : word)).toList();
    }

    @TclCommand("queue")
    String queue(String name) {
      return installer.createHandle(name, new Queue()).qualifiedName();
    }

    @TclCommand("prime")
    Step prime(Value after) throws TclException {
      var start = after.asBigInteger();
      return Step.await(CompletableFuture.supplyAsync(() -> Value.of(start.nextProbablePrime())));
    }

    @TclCommand("later")
    void later(Interp interp, long millis, Value script) {
      Registration timer = interp.events().after(Duration.ofMillis(millis), Step.eval(script));
      installer.onRemove(timer::close);
    }

    @TclCommand("textchannel")
    String textChannel(Interp interp, String text) throws TclException {
      return interp.createChannel(new ByteArrayInputStream(text.getBytes(UTF_8)), null).name();
    }

    @TclCommand("xor")
    void xor(Interp interp, String channel, int key) throws TclException {
      interp.channel(channel).push(new Xor((byte) key));
    }

    @TclCommand("elsewhere")
    Step elsewhere(Value script) {
      Interp other = installer.factory().create();
      CompletableFuture<Value> result = new CompletableFuture<>();
      new Thread(
              () -> {
                try (other) {
                  result.complete(other.eval(script));
                } catch (TclException error) {
                  result.completeExceptionally(error);
                }
              })
          .start();
      return Step.await(result);
    }
  }

  @AfterEach
  void close() {
    catalog.close();
  }

  private String result(String script) {
    try {
      return tcl.eval(script).toString();
    } catch (TclException error) {
      return error.getMessage();
    }
  }

  @Test
  void options() {
    assertEquals("{  a} {  b}", result("pad -w 3 -side l -trim {a {b }}"));
    assertEquals("bad side \"up\": must be left or right", result("pad -side up a"));
    assertEquals(
        "wrong # args: should be \"pad ?-side side? ?-width width? ?-trim? ?--? words\"",
        result("pad"));
  }

  @Test
  void help() {
    List<String> help =
        InterpInternals.of(tcl).service(CommandOffers.class).list().stream()
            .filter(offer -> offer.name().equals("::pad"))
            .map(CommandOffers.Offer::help)
            .toList();
    assertEquals(List.of("Pads each word to one width."), help);
  }

  @Test
  void handle() {
    assertEquals("pear", result("queue q; q put pear; q take"));
    extension.remove();
    assertEquals("invalid command name \"q\"", result("q take"));
  }

  @Test
  void events() {
    assertEquals("101", result("prime 100"));
    assertEquals("rang", result("later 1 {set bell rang}; vwait bell; set bell"));
  }

  @Test
  void channels() {
    assertEquals("TCL", result("set c [textchannel tcl]; xor $c 32; read $c"));
    assertEquals(
        "TCL",
        result("lassign [chan pipe] r w; xor $w 32; puts -nonewline $w tcl; close $w; read $r"));
  }

  @Test
  void variablesAndFunctions() {
    assertEquals("1.5", result("expr {half(3)}"));
    assertEquals(Runtime.version().feature() + "", result("set jvm::version(feature)"));
    assertEquals("1", result("set a $jvm::nanos; after 1; expr {$jvm::nanos > $a}"));
  }

  @Test
  void anotherInterpreter() {
    assertEquals("0", result("set here 1; elsewhere {info exists here}"));
    assertEquals("failed", result("elsewhere {error failed}"));
  }
}

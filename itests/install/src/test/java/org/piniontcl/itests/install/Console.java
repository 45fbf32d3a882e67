package org.piniontcl.itests.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A running shell to type at: sh, Gogo or Karaf's. */
final class Console implements AutoCloseable {
  private static final Duration SILENCE = Duration.ofMinutes(5);
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final String END = "end of output";
  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[0-9;?]*[A-Za-z]");

  /** Without a terminal Karaf redraws its prompt every few milliseconds, even amid other output. */
  private static final Pattern REDRAWN_PROMPT =
      Pattern.compile("\rkaraf@root\\(\\)> +\rkaraf@root\\(\\)> ");

  private static final Pattern ECHO = Pattern.compile("karaf@root.*|\r");
  private static final String ASK_FOR_END = "echo 'end' of output";

  private final Process process;
  private final Writer keyboard;
  private final BlockingQueue<Optional<String>> screen = new LinkedBlockingQueue<>();

  Console(Path folder, Map<String, String> variables, String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", Build.JAVA.toString());
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("PINION_CACHE", "");
    builder.environment().put("checkout", Build.ROOT.toString());
    builder.environment().putAll(variables);
    process = builder.start();
    keyboard = process.outputWriter(UTF_8);
    Thread reader = new Thread(this::read, "console");
    reader.setDaemon(true);
    reader.start();
  }

  /** What the line printed, without prompts, colours and blank lines. */
  String type(String line) throws IOException, InterruptedException {
    // The quotes keep an echo of the command from looking like its output.
    keyboard.write(line + "\n" + ASK_FOR_END + "\n");
    keyboard.flush();
    List<String> printed = new ArrayList<>();
    for (String next = nextLine(printed); !next.equals(END); next = nextLine(printed)) {
      if (!next.isBlank() && !next.equals(line) && !next.equals(ASK_FOR_END)) {
        printed.add(next);
      }
    }
    return String.join("\n", printed);
  }

  /** For sh: what the line printed, provided that it succeeded. */
  String run(String line) throws IOException, InterruptedException {
    String printed = type("{ " + line + "\n} </dev/null; status=$?; echo");
    assertEquals("0", type("echo $status"), line + "\n" + printed);
    return printed;
  }

  /** Types the line again and again, until what it prints will do. */
  void await(String line, Predicate<String> wanted) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    for (String printed = type(line); !wanted.test(printed); printed = type(line)) {
      assertTrue(Instant.now().isBefore(deadline), line + " still prints\n" + printed);
      Thread.sleep(250);
    }
  }

  /** The process id of the JVM that the shell's script has started, or has become. */
  long javaPid() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .filter(each -> each.info().command().orElse("").endsWith("/java"))
        .findFirst()
        .orElseThrow()
        .pid();
  }

  /** Each of the shells ends when its input does. */
  @Override
  public void close() throws IOException, InterruptedException {
    try {
      keyboard.close();
      assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "it does not end");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private String nextLine(List<String> soFar) throws InterruptedException {
    Optional<String> line = screen.poll(SILENCE.toSeconds(), TimeUnit.SECONDS);
    if (line == null || line.isEmpty()) {
      return fail((line == null ? "it hangs" : "it ended") + " after printing " + soFar);
    }
    return line.get();
  }

  private void read() {
    StringBuilder line = new StringBuilder();
    try (Reader output = process.inputReader(UTF_8)) {
      for (int next = output.read(); next >= 0; next = output.read()) {
        if (next == '\n') {
          screen.add(Optional.of(withoutNoise(line.toString())));
          line.setLength(0);
        } else {
          line.append((char) next);
        }
      }
    } catch (IOException destroyed) {
      // That ends its output too.
    } finally {
      screen.add(Optional.empty());
    }
  }

  private static String withoutNoise(String line) {
    String text = line;
    for (Pattern noise : List.of(COLOUR, REDRAWN_PROMPT, ECHO)) {
      text = noise.matcher(text).replaceAll("");
    }
    return text;
  }
}

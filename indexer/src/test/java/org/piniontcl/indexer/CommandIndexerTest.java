package org.piniontcl.indexer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandIndexerTest {
  private static final String SOURCE =
      """
      package org.piniontcl.api;

      @interface TclCommand {
        String value();
        String usage() default "";
        String help() default "";
        boolean safe() default true;
        boolean pure() default false;
      }
      class Plain {
        @TclCommand(value = "b c", usage = "\\"x\\"", safe = false) void second() {}
        @TclCommand(value = "a", help = "Does a.", pure = true) void first() {}
        private void first(int helper) {}
      }
      class Heir extends Plain {
        @TclCommand("d") void third() {}
      }
      class Overloaded {
        @TclCommand("e") void run() {}
        void run(int other) {}
      }
      class Twice {
        @TclCommand("f") void one() {}
        @TclCommand("f") void two() {}
      }
      """;

  @TempDir private Path folder;

  @Test
  void listsCommandsInTheOrderOfTheirNames() throws IOException {
    assertEquals(
        List.of(
            "new Declaration(\"a\", \"first\", \"\", \"Does a.\", true, true),",
            "new Declaration(\"b c\", \"second\", \"\\\"x\\\"\", \"\", false, false));"),
        index().lines().map(String::strip).filter(line -> line.startsWith("new ")).toList());
  }

  @Test
  void leavesToReflectionWhatANameCannotTell() throws IOException {
    String index = index();
    assertTrue(index.contains("org.piniontcl.api.Plain"));
    for (String type : List.of("Heir", "Overloaded", "Twice")) {
      assertFalse(index.contains(type), type);
    }
  }

  @Test
  void writesNoIndexForABundleOnThePublicApiAlone() throws IOException {
    assertFalse(Files.exists(process("")));
  }

  private String index() throws IOException {
    return Files.readString(
        process("package org.piniontcl.spi.binding; public interface CommandIndex {}"));
  }

  /** javac's status is ignored: it misses the API that the index imports. */
  private Path process(String spiSource) throws IOException {
    Path source = Files.writeString(folder.resolve("Samples.java"), SOURCE);
    Path spi = Files.writeString(folder.resolve("CommandIndex.java"), spiSource);
    String[] arguments = {
      "-proc:only",
      "-processor",
      CommandIndexer.class.getName(),
      "-cp",
      folder + "",
      "-s",
      folder + "",
      source + "",
      spi + ""
    };
    ToolProvider.getSystemJavaCompiler().run(null, null, new ByteArrayOutputStream(), arguments);
    return folder.resolve("org/piniontcl/api/GeneratedCommandIndex.java");
  }
}

package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piniontcl.api.TclCommand;
import org.piniontcl.spi.binding.CommandIndex;
import org.piniontcl.spi.binding.Declaration;

/** A build without the indexer would still work, but start slowly. */
class CommandIndexTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "commands.clock.TimeCommands",
        "commands.core.control.CompletionCommands",
        "commands.data.string.EditCommands",
        "commands.io.file.TransferCommands",
        "library.AutoLoader"
      })
  void saysWhatTheAnnotationsSay(String name) throws ClassNotFoundException {
    Class<?> type = Class.forName("org.piniontcl." + name);
    List<Declaration> annotated =
        Arrays.stream(type.getDeclaredMethods())
            .filter(method -> method.isAnnotationPresent(TclCommand.class))
            .map(CommandIndexTest::declarationOf)
            .sorted(Comparator.comparing(Declaration::name))
            .toList();
    assertFalse(annotated.isEmpty());
    assertEquals(annotated, CommandIndex.lookUp(type));
  }

  @Test
  void knowsNothingOfOtherPackages() {
    assertEquals(List.of(), CommandIndex.lookUp(AnnotatedCommandsTest.Sample.class));
  }

  private static Declaration declarationOf(Method method) {
    TclCommand command = method.getAnnotation(TclCommand.class);
    return new Declaration(
        command.value(),
        method.getName(),
        command.usage(),
        command.help(),
        command.safe(),
        command.pure());
  }
}

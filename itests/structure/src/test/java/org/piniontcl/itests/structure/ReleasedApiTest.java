package org.piniontcl.itests.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piniontcl.api.Callback;
import org.piniontcl.api.Command;
import org.piniontcl.api.Default;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Option;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.Transform;
import org.piniontcl.api.VariableListener;

/** Compares the public packages with the last release, whose signatures are in resources. */
class ReleasedApiTest {
  private static final Path ROOT = Path.of(System.getProperty("pinion.root"));
  private static final int RELEASED_MAJOR = 1;
  private static final int RELEASED_MINOR = 0;

  @ParameterizedTest
  @ValueSource(strings = {"api", "parser"})
  void keepsAllThatWasReleased(String bundle) throws Exception {
    Set<String> offered = Signatures.of("org.piniontcl." + bundle);
    List<String> lost = released(bundle).stream().filter(line -> !offered.contains(line)).toList();
    assertEquals(List.of(), lost, "released, and now removed or changed");
  }

  /** A type that is not released yet has no users, and is held to this from its release on. */
  @ParameterizedTest
  @ValueSource(
      classes = {
        Callback.class,
        Command.class,
        Extension.class,
        Transform.class,
        VariableListener.class,
        Default.class,
        Option.class,
        TclCommand.class
      })
  void asksNothingNewOfUsers(Class<?> type) throws IOException {
    List<String> released = released("api");
    assumeTrue(released.contains(type.toGenericString()), "not released yet");
    List<String> demands =
        Stream.of(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .filter(method -> method.getDefaultValue() == null)
            .filter(method -> method.getDeclaringClass() != Annotation.class)
            .map(Signatures::describe)
            .filter(line -> !released.contains(line))
            .toList();
    assertEquals(List.of(), demands, "abstract methods that released programs do not implement");
  }

  /** A bundle that was built against the release imports the range up to the next major version. */
  @ParameterizedTest
  @ValueSource(strings = {"api", "parser"})
  void raisesTheMinorVersionWithAnAddition(String bundle) throws Exception {
    String exports = Files.readString(ROOT.resolve("bundles/" + bundle + "/bnd.bnd"));
    Matcher version =
        Pattern.compile("piniontcl\\." + bundle + ";version=(\\d+)\\.(\\d+)").matcher(exports);
    assertTrue(version.find(), exports);
    boolean grown = !released(bundle).containsAll(Signatures.of("org.piniontcl." + bundle));
    assertEquals(RELEASED_MAJOR, Integer.parseInt(version.group(1)));
    assertEquals(RELEASED_MINOR + (grown ? 1 : 0), Integer.parseInt(version.group(2)));
  }

  private static List<String> released(String bundle) throws IOException {
    return Files.readAllLines(
        ROOT.resolve("itests/structure/src/test/resources/released/" + bundle + ".txt"));
  }
}

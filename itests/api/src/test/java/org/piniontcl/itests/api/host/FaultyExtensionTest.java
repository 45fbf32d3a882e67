package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.piniontcl.api.Command;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.catalog.Catalog;

class FaultyExtensionTest {
  private static final String BUNDLE = "bundle org.example.faulty";

  enum Fault {
    EXCEPTION(
        (in, words) -> {
          throw new IllegalStateException("broken");
        }),
    NULL((in, words) -> null),
    LINKAGE(
        (in, words) -> {
          throw new NoClassDefFoundError("org/example/Missing");
        }),
    OTHER_ERROR(
        (in, words) -> {
          throw new ServiceConfigurationError("broken");
        }),
    UNDECLARED((in, words) -> sneak(new IOException("broken"))),
    IN_CALLBACK(
        (in, words) ->
            Step.eval(Value.of("list")).then((again, outcome) -> sneak(new ArithmeticException()))),
    NULL_FROM_CALLBACK(
        (in, words) ->
            Step.eval(Value.of("list"))
                .then((again, outcome) -> outcome.then((last, same) -> null)));

    private final Command command;

    Fault(Command command) {
      this.command = command;
    }
  }

  /** What Kotlin, or a class compiled against another version, can do. */
  @SuppressWarnings("unchecked")
  private static <E extends Throwable> Step sneak(Throwable failure) throws E {
    throw (E) failure;
  }

  static Stream<Arguments> faults() {
    return Tier.times(List.of(Fault.values()));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void isATclErrorThatNamesTheBundleAndIsLogged(Fault fault, Tier tier) throws TclException {
    List<Throwable> logged = new ArrayList<>();
    try (Catalog catalog = tier.newCatalog(logged::add)) {
      catalog.add(installer -> installer.command("faulty", fault.command), 0, BUNDLE);
      Interp interp = catalog.create();
      Tier.run(interp, "foreach i {1 2 3} {catch faulty ::message ::options}");
      String message = interp.getVariable("message").toString();
      assertTrue(message.contains("\"faulty\" of " + BUNDLE), message);
      assertEquals(3, logged.size());
      assertEquals(
          "JAVA " + logged.get(0).getClass().getName(),
          interp.eval("dict get $options -errorcode").toString());
      assertFalse(interp.getVariable("errorInfo").toString().contains("\tat "));
    }
  }

  @ParameterizedTest
  @EnumSource
  void annotatedMethodIsBlamedToo(Tier tier) throws TclException {
    List<Throwable> logged = new ArrayList<>();
    try (Catalog catalog = tier.newCatalog(logged::add)) {
      catalog.add(installer -> installer.commands(new Divider()), 0, BUNDLE);
      Interp interp = catalog.create();
      TclException error =
          assertThrows(
              TclException.class,
              () -> Tier.run(interp, "for {set i 6000} 1 {incr i -1} {share $i}"));
      assertTrue(error.getMessage().contains(BUNDLE), error.getMessage());
      assertEquals(1, logged.size());
    }
  }

  @Test
  void failedInstallationLeavesTheInterpreterWhole() throws TclException {
    List<Throwable> logged = new ArrayList<>();
    try (Catalog catalog = Tier.BYTECODE.newCatalog(logged::add)) {
      Interp interp = catalog.create();
      Extension broken =
          installer -> {
            installer.command("half", (in, words) -> Value.empty());
            throw new AssertionError("broken");
          };
      catalog.add(broken, 0, BUNDLE);
      assertEquals("", interp.eval("info commands half").toString());
      assertEquals(1, logged.size());
    }
  }

  public static final class Divider {
    @TclCommand("share")
    public long share(long among) {
      return 100 / among;
    }
  }
}

import java.util.List;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Times installed commands in a hot loop, beside the built-ins that do the same. */
public final class Annotated {
  private static final int ROUNDS = 40;
  private static final String LOOP =
      """
      proc %s {word} {
          set total 0
          for {set i 0} {$i < 2000000} {incr i} {incr total [%s]}
          return $total
      }""";

  @TclCommand("reversed")
  static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  @TclCommand(value = "pureReversed", pure = true)
  static String pureReversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  @TclCommand("size")
  static int size(List<Value> list) {
    return list.size();
  }

  @TclCommand(value = "pureElement", pure = true)
  static Value element(List<Value> list, int index) {
    return index >= 0 && index < list.size() ? list.get(index) : Value.empty();
  }

  @TclCommand(value = "pureSize", pure = true)
  static int pureSize(List<Value> list) {
    return list.size();
  }

  public static void main(String[] arguments) throws TclException {
    try (Interp interp = Interp.create()) {
      interp.createCommands(new Annotated());
      compare(interp, "string length [reversed $word]", "string length [string reverse $word]");
      compare(interp, "size $word", "llength $word");
      compare(interp, "string length [pureReversed $word]", "string length [string reverse $word]");
      compare(interp, "pureElement $word [expr {$i % 3}]", "lindex $word [expr {$i % 3}]");
      compare(interp, "pureSize $word", "llength $word");
    }
  }

  private static void compare(Interp interp, String installed, String builtIn) throws TclException {
    interp.eval(LOOP.formatted("installed", installed));
    interp.eval(LOOP.formatted("builtIn", builtIn));
    long own = Long.MAX_VALUE;
    long standard = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      own = Math.min(own, nanos(interp, "installed {1 2 3}"));
      standard = Math.min(standard, nanos(interp, "builtIn {1 2 3}"));
    }
    System.out.println(installed + "\t" + builtIn + "\t" + own / 1e6 + "\t" + standard / 1e6);
  }

  private static long nanos(Interp interp, String script) throws TclException {
    long started = System.nanoTime();
    interp.eval(script);
    return System.nanoTime() - started;
  }
}

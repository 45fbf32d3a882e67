import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Interp;

/** Prints the heap that an interpreter keeps: idle, and with Tcllib's snit loaded and used. */
public final class Footprint {
  public static void main(String[] arguments) throws Exception {
    measure("idle", 1000, "");
    measure(
        "snit", 100, "package require snit; snit::type t {option -a 1; method m {} {}}; [t o] m");
  }

  private static void measure(String name, int count, String script) throws Exception {
    List<Interp> kept = new ArrayList<>();
    long before = 0;
    // The first few pay for what all interpreters share.
    for (int i = -5; i < count; i++) {
      before = i == 0 ? used() : before;
      kept.add(Interp.create());
      kept.get(kept.size() - 1).eval(script);
    }
    System.out.println(name + " " + (used() - before) / count / 1024 + " KB");
    kept.forEach(Interp::close);
  }

  private static long used() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}

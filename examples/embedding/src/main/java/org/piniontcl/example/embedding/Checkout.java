package org.piniontcl.example.embedding;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** A shop whose prices are in Java, and whose pricing rules are in Tcl. */
public final class Checkout {
  private static final Map<String, Long> CENTS = Map.of("tea", 450L, "scone", 275L);

  private static final String RULES =
      """
      proc total {basket} {
          set sum 0
          dict for {item count} $basket {
              incr sum [expr {[price $item] * $count}]
          }
          expr {$sum >= $::discountFrom ? $sum * 9 / 10 : $sum}
      }
      """;

  public static void main(String[] arguments) throws TclException {
    new Checkout().run(System.out);
  }

  @TclCommand("price")
  long price(String item) throws TclException {
    Long cents = CENTS.get(item);
    if (cents == null) {
      throw new TclException("we do not sell " + item, "SHOP", "UNKNOWN", item);
    }
    return cents;
  }

  void run(PrintStream out) throws TclException {
    try (Interp interp = Interp.create()) {
      interp.createCommands(this);
      interp.setVariable("discountFrom", Value.of(1000));
      interp.eval(RULES);

      Value basket = Value.dict(Map.of("tea", Value.of(2), "scone", Value.of(4)));
      long cents = interp.invoke(List.of(Value.of("total"), basket)).asLong();
      out.println(cents + " cents");

      try {
        interp.eval("total {coffee 1}");
      } catch (TclException e) {
        out.println(e.getMessage() + " (" + e.errorCode() + ")");
      }
    }
  }
}

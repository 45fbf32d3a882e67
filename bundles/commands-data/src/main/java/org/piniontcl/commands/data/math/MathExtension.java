package org.piniontcl.commands.data.math;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.piniontcl.api.Command;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.math.Operator;
import org.piniontcl.spi.scope.Namespace;

/** {@code tcl::mathfunc}, {@code tcl::mathop} and {@code fpclassify}. */
public final class MathExtension implements StandardExtension {
  private static final String FUNCTIONS = "::tcl::mathfunc";
  private static final String OPERATORS = "::tcl::mathop";

  @Override
  public void install(Installer installer) throws TclException {
    Map<String, Command> functions = functions();
    for (Map.Entry<String, Command> function : functions.entrySet()) {
      installer.mathFunction(function.getKey(), function.getValue());
    }
    for (Operator operator : Operator.values()) {
      // With one argument, the commands for the binary - and + stand for these.
      if (operator != Operator.NEGATE && operator != Operator.PLUS) {
        installer.command(OPERATORS + "::" + operator.symbol(), new OperatorCommand(operator));
      }
    }
    installer.command("fpclassify", new FloatClass.Classify());

    Namespace global = InterpInternals.of(installer.interp()).globalNamespace();
    global.findOrCreate(FUNCTIONS).setExportPatterns(new ArrayList<>(functions.keySet()));
    global.findOrCreate(OPERATORS).setExportPatterns(List.of("*"));
  }

  private static Map<String, Command> functions() {
    Map<String, Command> functions = new LinkedHashMap<>();
    for (OneArgumentFunction function : OneArgumentFunction.values()) {
      functions.put(function.name().toLowerCase(Locale.ROOT), function);
    }
    for (ManyArgumentFunction function : ManyArgumentFunction.values()) {
      functions.put(function.name().toLowerCase(Locale.ROOT), function);
    }
    RandomNumbers random = new RandomNumbers();
    functions.put("rand", random::rand);
    functions.put("srand", random::srand);
    return functions;
  }
}

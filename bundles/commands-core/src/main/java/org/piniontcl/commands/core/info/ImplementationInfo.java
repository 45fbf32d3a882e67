package org.piniontcl.commands.core.info;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.BigValue;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** How this Tcl was built and installed, and how it holds a value. */
final class ImplementationInfo {
  @TclCommand("tcl::pkgconfig")
  static Value configuration(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2 || words.size() > 3) {
      throw words.wrongArgs(1, "subcommand ?arg?");
    }
    Map<String, String> facts = facts(interp);
    if (Options.choose(words.get(1), "subcommand", "get", "list").equals("list")) {
      if (words.size() != 2) {
        throw words.wrongArgs(2, "");
      }
      return ListValue.ofStrings(List.copyOf(facts.keySet()));
    }
    if (words.size() != 3) {
      throw words.wrongArgs(2, "key");
    }
    String key = words.get(2).toString();
    String fact = facts.get(key);
    if (fact == null) {
      throw new TclException("key not known", "TCL", "LOOKUP", "CONFIG", key);
    }
    return Value.of(fact);
  }

  /** A directory is empty where there is none, or where a safe interpreter should not learn it. */
  private static Map<String, String> facts(InterpInternals interp) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("debug", "0");
    facts.put("threaded", "1");
    facts.put("profiled", "0");
    facts.put("64bit", "1");
    facts.put("optimized", "1");
    facts.put("mem_debug", "0");
    facts.put("compile_debug", "0");
    facts.put("compile_stats", "0");
    String bin = interp.isSafe() ? "" : parent(interp.host().executable().replace('\\', '/'));
    Value library = interp.globalNamespace().variable("tcl_library").peek();
    for (String when : List.of(",runtime", ",install")) {
      facts.put("libdir" + when, bin.endsWith("/bin") ? parent(bin) + "/lib" : bin);
      facts.put("bindir" + when, bin);
      facts.put("scriptdir" + when, library == null ? "" : library.toString());
      facts.put("includedir" + when, "");
      facts.put("docdir" + when, "");
    }
    return facts;
  }

  private static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  /** Scripts that guess a value's type match the start of this: {@code value is a list *}. */
  @TclCommand(value = "tcl::unsupported::representation", safe = false)
  static String representation(Value value) {
    return "value is a " + type(value) + " with a class of " + value.getClass().getSimpleName();
  }

  private static String type(Value value) {
    if (value instanceof IntValue) {
      return "int";
    }
    if (value instanceof BigValue) {
      return "bignum";
    }
    if (value instanceof DoubleValue) {
      return "double";
    }
    if (value instanceof ListValue) {
      return "list";
    }
    return value instanceof DictValue ? "dict" : "pure string";
  }
}

package org.piniontcl.commands.core.info;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.text.Glob;

/** What {@code info} tells of variables. */
final class VariableInfo {
  @TclCommand("info exists")
  static boolean exists(InterpInternals interp, String varName) {
    return interp.variable(varName).exists();
  }

  @TclCommand("info constant")
  static boolean constant(InterpInternals interp, String varName) {
    return interp.variable(varName).isConstant();
  }

  @TclCommand("info vars")
  static Value vars(InterpInternals interp, @Default("*") String pattern) {
    return visible(interp, pattern, (name, variable) -> true);
  }

  @TclCommand("info consts")
  static Value consts(InterpInternals interp, @Default("*") String pattern) {
    CallContext context = interp.frame().context();
    Set<String> declared = context == null ? Set.of() : context.declaredVariables().keySet();
    return visible(
        interp,
        pattern,
        (name, variable) ->
            variable.isConstant() && (!variable.isLink() || declared.contains(name)));
  }

  @TclCommand("info locals")
  static Value locals(InterpInternals interp, @Default("*") String pattern) {
    Frame frame = interp.frame();
    return select(
        new NamePattern(null, pattern, false),
        frame.procedure() == null ? List.of() : frame.localNames(false),
        name -> true);
  }

  @TclCommand("info globals")
  static Value globals(InterpInternals interp, @Default("*") String pattern) {
    String glob = pattern.startsWith("::") ? pattern.replaceFirst("^:+", "") : pattern;
    Namespace global = interp.globalNamespace();
    return select(
        new NamePattern(global, glob, false),
        candidates(global, glob),
        name -> global.variable(name).isDefined());
  }

  private static Value visible(
      InterpInternals interp, String pattern, BiPredicate<String, Variable> filter) {
    NamePattern wanted = NamePattern.parse(interp, pattern);
    Namespace namespace = wanted.namespace();
    Frame frame = interp.frame();
    if (namespace == null) {
      return Value.empty();
    }
    if (frame.procedure() != null && !wanted.qualified()) {
      return select(
          wanted, frame.localNames(true), name -> filter.test(name, frame.variable(name)));
    }
    return select(
        wanted,
        candidates(namespace, wanted.glob()),
        name -> filter.test(name, namespace.variable(name)));
  }

  private static List<String> candidates(Namespace namespace, String glob) {
    if (!Glob.isLiteral(glob)) {
      return namespace.variableNames();
    }
    if (!namespace.hasVariable(glob)) {
      return List.of();
    }
    return namespace.variable(glob).isDefined() ? List.of(glob) : namespace.variableNames();
  }

  private static Value select(NamePattern wanted, List<String> names, Predicate<String> filter) {
    return wanted.answer(
        names.stream().filter(name -> Glob.matches(wanted.glob(), name)).filter(filter).toList());
  }
}

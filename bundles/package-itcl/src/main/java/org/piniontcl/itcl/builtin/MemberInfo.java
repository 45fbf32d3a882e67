package org.piniontcl.itcl.builtin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.itcl.model.ItclClass;
import org.piniontcl.itcl.model.ItclObject;
import org.piniontcl.itcl.model.MemberFunction;
import org.piniontcl.itcl.model.MemberVariable;
import org.piniontcl.itcl.model.Protection;
import org.piniontcl.spi.text.Options;

/** {@code info function} and {@code info variable}, for a class and perhaps an object of it. */
record MemberInfo(ItclClass type, @Nullable ItclObject object) {
  private static final String[] FUNCTION_FLAGS = {
    "-args", "-body", "-name", "-protection", "-type"
  };
  private static final String[] VARIABLE_FLAGS = {
    "-config", "-init", "-name", "-protection", "-type", "-value", "-scope"
  };
  private static final List<String> OF_FUNCTION =
      List.of("-protection", "-type", "-name", "-args", "-body");
  private static final List<String> OF_VARIABLE =
      List.of("-protection", "-type", "-name", "-init", "-value");
  private static final List<String> OF_OPTION =
      List.of("-protection", "-type", "-name", "-init", "-config", "-value");

  Value functions(List<Value> arguments) throws TclException {
    List<Value> answer = new ArrayList<>();
    if (arguments.isEmpty()) {
      for (ItclClass ancestor : type.heritage()) {
        ancestor.functions().forEach(function -> answer.add(Value.of(function.qualifiedName())));
      }
      return Value.list(answer);
    }
    MemberFunction function = type.scope().function(arguments.get(0).toString());
    if (function == null) {
      throw missing(arguments.get(0), "member function");
    }
    for (String flag : flags(arguments, FUNCTION_FLAGS, OF_FUNCTION)) {
      answer.add(property(function, flag));
    }
    return answer.size() == 1 ? answer.get(0) : Value.list(answer);
  }

  Value variables(List<Value> arguments) throws TclException {
    List<Value> answer = new ArrayList<>();
    if (arguments.isEmpty()) {
      for (ItclClass ancestor : type.heritage()) {
        for (MemberVariable variable : ancestor.variables()) {
          if (ancestor == type || !variable.isThis()) {
            answer.add(Value.of(variable.qualifiedName()));
          }
        }
      }
      return Value.list(answer);
    }
    MemberVariable variable = type.scope().variable(arguments.get(0).toString());
    if (variable == null) {
      throw missing(arguments.get(0), "variable");
    }
    boolean isOption = variable.protection == Protection.PUBLIC && !variable.isCommon;
    for (String flag : flags(arguments, VARIABLE_FLAGS, isOption ? OF_OPTION : OF_VARIABLE)) {
      answer.add(property(variable, flag));
    }
    return answer.size() == 1 ? answer.get(0) : Value.list(answer);
  }

  private TclException missing(Value name, String what) {
    return new TclException(
        "\"" + name + "\" isn't a " + what + " in class \"" + type.name() + "\"");
  }

  /** The flags that follow the member's name, or else the usual ones. */
  private static List<String> flags(List<Value> arguments, String[] known, List<String> usual)
      throws TclException {
    List<String> flags = new ArrayList<>();
    for (Value word : arguments.subList(1, arguments.size())) {
      flags.add(Options.choose(word, "option", known));
    }
    return flags.isEmpty() ? usual : flags;
  }

  static Value property(MemberFunction function, String flag) {
    return switch (flag) {
      case "-args" -> {
        String usage = function.usage();
        yield usage == null ? BuiltinMethods.UNDEFINED : Value.of(usage);
      }
      case "-body" -> BuiltinMethods.orUndefined(function.body());
      case "-name" -> Value.of(function.qualifiedName());
      case "-protection" -> Value.of(function.protection.toString());
      default -> Value.of(function.kind == MemberFunction.Kind.PROC ? "proc" : "method");
    };
  }

  private Value property(MemberVariable variable, String flag) throws TclException {
    return switch (flag) {
      case "-config" -> {
        MemberFunction config = variable.config();
        yield config == null ? Value.empty() : BuiltinMethods.orUndefined(config.body());
      }
      case "-init" ->
          variable.isThis() && object != null
              ? object.name()
              : BuiltinMethods.orUndefined(variable.initialValue);
      case "-name" -> Value.of(variable.qualifiedName());
      case "-protection" -> Value.of(variable.protection.toString());
      case "-type" -> Value.of(variable.isCommon ? "common" : "variable");
      case "-value" -> BuiltinMethods.valueOf(variable, object);
      default -> Value.of(variable.scopedName(object));
    };
  }
}

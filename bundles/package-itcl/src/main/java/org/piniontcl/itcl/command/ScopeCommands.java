package org.piniontcl.itcl.command;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclClass;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.itcl.model.ItclObject;
import org.piniontcl.itcl.model.MemberCall;
import org.piniontcl.itcl.model.MemberVariable;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/** {@code itcl::scope} and {@code itcl::code}, which make a name usable outside of its class. */
public final class ScopeCommands {
  private static final String CODE_USAGE = "?-namespace name? command ?arg arg...?";

  private final ClassSystem system;
  private final InterpInternals internals;

  public ScopeCommands(ClassSystem system) {
    this.system = system;
    this.internals = system.internals;
  }

  public void install() throws TclException {
    system.command(ItclNamespaces.HOME + "::scope", this::scope);
    system.command(ItclNamespaces.HOME + "::code", this::code);
  }

  private Step scope(Interp interp, Words words) throws TclException {
    if (words.size() != 2) {
      throw words.wrongArgs(1, "varname");
    }
    String text = words.get(1).toString();
    if (text.startsWith("::")) {
      return words.get(1);
    }
    int open = Names.openParenthesis(text);
    String name = open < 0 ? text : text.substring(0, open);
    Frame frame = internals.frame();
    ItclClass type = ItclClass.at(frame);
    String scoped =
        type == null
            ? inNamespace(name, frame.namespace())
            : inClass(name, type, MemberCall.objectOf(frame));
    return Value.of(scoped + text.substring(name.length()));
  }

  private static String inNamespace(String name, Namespace namespace) throws TclException {
    String scoped = namespace.variable(name).qualifiedName();
    if (scoped == null) {
      throw new TclException(
          "variable \"" + name + "\" not found in namespace \"" + namespace.qualifiedName() + "\"");
    }
    return scoped;
  }

  private static String inClass(String name, ItclClass type, @Nullable ItclObject object)
      throws TclException {
    MemberVariable variable = type.scope().variable(name);
    if (variable == null) {
      throw new TclException(
          "variable \"" + name + "\" not found in class \"" + type.name() + "\"");
    }
    if (object == null && !variable.isCommon) {
      throw new TclException("can't scope variable \"" + name + "\": missing object context");
    }
    return variable.scopedName(object);
  }

  private Step code(Interp interp, Words words) throws TclException {
    ItclClass type = ItclClass.at(internals.frame());
    Namespace namespace = type == null ? internals.namespace() : type.namespace;
    int first = 1;
    while (first < words.size() && words.get(first).toString().startsWith("-")) {
      String option = words.get(first++).toString();
      if (option.equals("--")) {
        break;
      }
      if (!option.equals("-namespace")) {
        throw new TclException("bad option \"" + option + "\": should be -namespace or --");
      }
      if (first < words.size()) {
        namespace = ScopedCommand.namespace(internals, words.get(first++));
      }
    }
    if (first == words.size()) {
      throw words.wrongArgs(1, CODE_USAGE);
    }
    return Value.list(
        Value.of("namespace"),
        Value.of("inscope"),
        Value.of(namespace.qualifiedName()),
        first == words.size() - 1 ? words.get(first) : Value.list(words.from(first)));
  }
}

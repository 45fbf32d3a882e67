package org.piniontcl.itcl.model;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Procedure;

/** Code that belongs to a class. Its body may come later than its declaration, and may change. */
public final class MemberFunction extends Member {
  public static final String CONSTRUCTOR = "constructor";
  public static final String DESTRUCTOR = "destructor";

  /** What the code is to its class. */
  public enum Kind {
    METHOD,
    PROC,
    CONSTRUCTOR,
    DESTRUCTOR,
    /** The code of a public variable, whose name it has. */
    CONFIG
  }

  public final Kind kind;

  private final @Nullable ArgumentList declared;
  private @Nullable ArgumentList arguments;
  private @Nullable Value body;
  private @Nullable BuiltinMethod builtin;
  private @Nullable Procedure procedure;

  /** For a constructor: the script that runs before the base classes are constructed. */
  private @Nullable Value initializer;

  MemberFunction(
      ItclClass owner,
      String name,
      Protection protection,
      Kind kind,
      @Nullable ArgumentList declared) {
    super(owner, name, protection);
    this.kind = kind;
    this.declared = declared;
    this.arguments = declared;
  }

  /** The parameters of its body, or else those that were declared, if any were. */
  public @Nullable ArgumentList arguments() {
    return arguments;
  }

  public @Nullable String usage() {
    return builtin != null ? builtin.usage() : arguments == null ? null : arguments.usage();
  }

  public @Nullable Value body() {
    return body;
  }

  @Nullable Value initializer() {
    return initializer;
  }

  public void setInitializer(Value script) {
    initializer = script;
  }

  /** Gives it a body, in place of any other. */
  public void implement(Value parameters, Value script) throws TclException {
    ArgumentList given = ArgumentList.parse(owner.system.internals, name, parameters);
    if (declared != null && !declared.admits(given)) {
      throw new TclException(
          "argument list changed for function \""
              + qualifiedName()
              + "\": should be \""
              + declared.text()
              + "\"");
    }
    builtin = script.toString().startsWith("@") ? owner.system.builtinMethod(script) : null;
    arguments = given;
    body = script;
    // A constructor's procedure waits for its first call, when the base classes are known.
    procedure =
        builtin != null || kind == Kind.CONSTRUCTOR
            ? null
            : owner.system.internals.newProcedure(parameters, script);
  }

  void implement(BuiltinMethod method) {
    builtin = method;
    body = method.symbol();
  }

  /** Whether the code of a class may call it on an object. */
  boolean isCallableFrom(@Nullable ItclClass caller) {
    if (isVisibleFrom(caller)) {
      return true;
    }
    // A base class may call whatever overrides a method that it lets derived classes see.
    MemberFunction overridden =
        caller != null && kind == Kind.METHOD && owner.isA(caller)
            ? caller.scope().function(name)
            : null;
    return overridden != null
        && overridden.kind == Kind.METHOD
        && overridden.protection != Protection.PRIVATE;
  }

  TclException accessDenied() {
    return new TclException(
        "can't access \"" + qualifiedName() + "\": " + protection + " function");
  }

  /**
   * A call of this very function, whoever may override it or call it.
   *
   * @param skip how many leading words are not arguments
   */
  public MemberCall call(@Nullable ItclObject object, Words words, int skip) throws TclException {
    ItclObject receiver = kind == Kind.PROC ? null : ItclObject.required(object);
    return new MemberCall(this, receiver, words, skip);
  }

  /** Begins a call. The step must go straight back to the trampoline. */
  Step enter(MemberCall call, Frame caller) throws TclException {
    Procedure code = procedure;
    return code != null
        ? code.call(call.words, call.skip, owner.namespace, call, caller)
        : enterUnprepared(call, caller);
  }

  private Step enterUnprepared(MemberCall call, Frame caller) throws TclException {
    if (body == null) {
      owner.system.autoLoad(qualifiedName(), owner.system.internals.globalNamespace());
    }
    if (builtin != null) {
      return builtin.action().run(call);
    }
    if (body == null || arguments == null) {
      throw new TclException(
          "member function \"" + qualifiedName() + "\" is not defined and cannot be autoloaded");
    }
    if (procedure == null) {
      Value script = Construction.constructorScript(this, body);
      procedure = owner.system.internals.newProcedure(arguments.text(), script);
    }
    return enter(call, caller);
  }
}

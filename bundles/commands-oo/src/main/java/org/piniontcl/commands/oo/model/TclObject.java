package org.piniontcl.commands.oo.model;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.command.TypedCommand;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;

/** An object. As a {@link Command}, it is the object's public command. */
public final class TclObject implements TypedCommand {
  /** How far an object's life has gone. */
  public enum Life {
    ALIVE,
    /** It is being deleted, but its methods still work, for the sake of destructors. */
    DYING,
    GONE
  }

  public final ObjectSystem system;
  public final long id;
  public final Namespace namespace;

  public Life life = Life.ALIVE;
  boolean destructorCalled;

  /** What an object system that is built on this one, such as Itcl, keeps for the object. */
  public @Nullable Object companion;

  /** Whether one of its filters is running, in which case calls pass through none. */
  boolean filtering;

  private final CommandEntry command;
  private final CommandEntry my;
  private final CommandEntry myclass;
  private TclClass type;
  private @Nullable TclClass asClass;
  private @Nullable Definitions definitions;

  /** Its own dispatcher, once it is more than a plain instance of its class. */
  private @Nullable MethodResolver dispatcher;

  private Value name = Value.empty();
  private @Nullable String namedAs;
  private @Nullable Namespace namedIn;

  /**
   * Makes an object of a command and a namespace.
   *
   * @param type null only for the root classes, which are their own type until there is another
   */
  TclObject(
      ObjectSystem system,
      long id,
      Namespace namespace,
      Function<Command, CommandEntry> place,
      @Nullable TclClass type) {
    this.system = system;
    this.id = id;
    this.namespace = namespace;
    this.command = place.apply(this);
    this.my = namespace.createCommand("my", new My(this));
    this.myclass = namespace.createCommand("myclass", new MyClass(this));
    this.type = type != null ? type : new TclClass(this);
    this.asClass = type != null ? null : this.type;
    this.type.instances.add(this);
    Runnable teardown = new Teardown(this);
    command.onDelete(teardown);
    namespace.onDelete(teardown);
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    return dispatch(words, true);
  }

  @Override
  public String commandType() {
    return "object";
  }

  /** The {@code my} command. */
  record My(TclObject object) implements TypedCommand {
    @Override
    public Step invoke(Interp interp, Words words) throws TclException {
      return object.dispatch(words, false);
    }

    @Override
    public String commandType() {
      return "privateObject";
    }
  }

  /** The {@code myclass} command. */
  record MyClass(TclObject object) implements TypedCommand {
    @Override
    public Step invoke(Interp interp, Words words) throws TclException {
      if (words.size() < 2) {
        throw words.wrongArgs(1, "methodName ?arg ...?");
      }
      return object.type.object.dispatch(words, false);
    }

    @Override
    public String commandType() {
      return "privateClass";
    }
  }

  /** Calls the method that the second word names. */
  public Step dispatch(Words words, boolean exportedOnly) throws TclException {
    String method = words.size() < 2 ? null : words.get(1).toString();
    Definitions caller = system.hasPrivateMethods ? system.callingDeclarer() : null;
    CallChain chain =
        life == Life.GONE
            ? CallChain.EMPTY
            : dispatcher().find(method, exportedOnly, filtering, caller);
    if (chain.isEmpty()) {
      throw method == null
          ? words.wrongArgs(1, "method ?arg ...?")
          : Errors.lookup(
              "METHOD",
              method,
              "impossible to invoke method \""
                  + method
                  + "\": no defined method or unknown method");
    }
    return new Invocation(this, chain, 0, words, chain.kind == CallChain.Kind.UNKNOWN ? 1 : 2)
        .run();
  }

  /** Calls a method, exported or not, on behalf of a built-in one. */
  public Step call(String method, List<Value> arguments) throws TclException {
    List<Value> words = Lists.join(List.of(name(), Value.of(method)), arguments);
    return dispatch(WordArray.copyOf(words), false);
  }

  public MethodResolver dispatcher() {
    if (definitions == null && asClass == null) {
      return type.instanceDispatcher;
    }
    if (dispatcher == null) {
      dispatcher = new MethodResolver(type, this);
    }
    return dispatcher;
  }

  void changed() {
    dispatcher = null;
  }

  /** The qualified name of its command: the same value until the command is renamed. */
  @SuppressWarnings("ReferenceEquality") // An unchanged name is the same string.
  public Value name() {
    if ((namedAs != command.name() || namedIn != command.namespace()) && life != Life.GONE) {
      namedAs = command.name();
      namedIn = command.namespace();
      name = Value.of(command.qualifiedName());
    }
    return name;
  }

  public CommandEntry my() {
    return my;
  }

  public TclClass type() {
    return type;
  }

  public void setType(TclClass newType) {
    type.instances.remove(this);
    type = newType;
    type.instances.add(this);
    changed();
  }

  public @Nullable TclClass asClass() {
    return asClass;
  }

  /** Makes it a class, with no superclasses yet. */
  TclClass becomeClass() {
    TclClass created = new TclClass(this);
    asClass = created;
    changed();
    return created;
  }

  public void ceaseToBeClass() {
    if (asClass != null) {
      asClass.detach();
      asClass = null;
      changed();
    }
  }

  /** Its own definitions, made at the first need. */
  public Definitions definitions() {
    if (definitions == null) {
      definitions = new Definitions(this, Definitions.Scope.OBJECT);
    }
    return definitions;
  }

  public @Nullable Definitions definitionsIfAny() {
    return definitions;
  }

  public List<TclClass> mixins() {
    return definitions == null ? List.of() : definitions.mixins();
  }

  /** Whether it is an instance of the class, by inheritance or by a mixin. */
  public boolean isA(TclClass other) {
    for (TclClass mixin : mixins()) {
      if (mixin.reaches(other)) {
        return true;
      }
    }
    return type.reaches(other);
  }

  /** Deletes the object as {@code rename} would. */
  public void delete() {
    command.delete();
  }

  public boolean hasCommand() {
    return !command.isDeleted();
  }

  /** Ends its life: it leaves the hierarchy, and has no more methods. */
  void retire() {
    name();
    life = Life.GONE;
    type.instances.remove(this);
    if (definitions != null) {
      definitions.setMixins(List.of());
    }
    if (asClass != null) {
      asClass.detach();
    }
  }

  /** Deletes its commands and its namespace, with whatever that holds. */
  void release() {
    my.delete();
    myclass.delete();
    if (!namespace.isDeleted()) {
      namespace.delete();
    }
    command.delete();
  }

  /** An identity hash would cost a call into the JVM for each object that is made. */
  @Override
  public int hashCode() {
    return Long.hashCode(id);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}

package org.piniontcl.itcl.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.CommandTrace;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;

/** An object: what Itcl keeps beside a TclOO object. */
public final class ItclObject {
  /** The local that tells when the last running method of a deleted object returns. */
  private static final String LAST_CALL = "itcl-deleted-object";

  /** Its most specific class. */
  public final ItclClass type;

  /** Holds its variables. */
  public final Namespace namespace;

  private final TclObject ooObject;

  /** While it is being constructed: the classes whose constructors have begun. */
  @Nullable List<ItclClass> constructed = new ArrayList<>(2);

  /** How many classes of its heritage have had their destructors' turn. */
  int destructed;

  boolean isDestructing;

  /** Holds the links that {@link #publish} made. */
  private @Nullable Namespace published;

  ItclObject(ItclClass type, TclObject ooObject) {
    this.type = type;
    this.ooObject = ooObject;
    this.namespace = ooObject.namespace;
  }

  /** Gives it its variables, and has {@code this} follow its command. */
  void open(CommandEntry command) throws TclException {
    ooObject.companion = this;
    namespace.onDelete(this::release);
    command.addTrace(new Renaming());
    setThis(name());
    for (MemberVariable variable : type.scope().instanceVariables) {
      namespace.variable(variable.storageName).declare(variable.initialValue);
    }
  }

  public static ItclObject required(@Nullable ItclObject object) throws TclException {
    if (object == null) {
      throw new TclException("cannot access object-specific info without an object context");
    }
    return object;
  }

  /** The full name of its command. */
  public Value name() {
    return ooObject.name();
  }

  /** False once it is deleted, though a method of it may still be running. */
  public boolean exists() {
    return ooObject.life != TclObject.Life.GONE;
  }

  /** Deletes it, whatever its destructors say. */
  public void delete() {
    ooObject.delete();
  }

  void noteConstructed(ItclClass part) {
    if (constructed != null) {
      constructed.add(part);
    }
  }

  /** Gives a variable a full name that has no spaces, by a link. Few variables ever need one. */
  String publish(MemberVariable variable) throws TclException {
    String home = ItclNamespaces.VARIABLES + namespace.qualifiedName();
    if (exists()) {
      published = type.system.namespace(home);
      Namespace holder = type.system.namespace(home + variable.owner.name());
      holder.variable(variable.name).linkTo(variable.in(this));
    }
    return home + variable.qualifiedName();
  }

  private void setThis(Value name) {
    try {
      namespace.variable(MemberVariable.THIS).setReadOnly(name);
    } catch (TclException impossible) {
      throw new IllegalStateException("a simple name can always be looked up", impossible);
    }
  }

  /** Runs when its destructors have, just before its variables go. */
  private void release() {
    ooObject.companion = null;
    if (published != null) {
      published.delete();
    }
    Frame outermost = null;
    for (Frame frame = type.system.internals.frame(); frame != null; frame = frame.caller()) {
      if (MemberCall.objectOf(frame) == this) {
        outermost = frame;
      }
    }
    if (outermost != null) {
      setThis(Value.empty());
      keepVariablesFor(outermost);
    }
  }

  /** A method that deletes its own object can go on using the object's variables. */
  private void keepVariablesFor(Frame frame) {
    try {
      frame.variable(LAST_CALL).addTrace(new UnsetAction(namespace::leave));
      namespace.enter();
    } catch (TclException impossible) {
      throw new IllegalStateException("a simple name can always be traced", impossible);
    }
  }

  private final class Renaming implements CommandTrace {
    @Override
    public boolean watches(Event event) {
      return event == Event.RENAME;
    }

    @Override
    public void renamed(Interp interp, String oldName, String newName, Event event) {
      setThis(name());
    }
  }
}

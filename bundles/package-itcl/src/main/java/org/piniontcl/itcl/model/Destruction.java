package org.piniontcl.itcl.model;

import java.util.List;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.commands.oo.model.Errors;

/** Runs destructors, from the most specific class to the least, and deletes what they allow. */
public final class Destruction {
  private static final Words IMPLICIT_CALL = WordArray.wrap(Value.of(MemberFunction.DESTRUCTOR));

  private Destruction() {}

  /** Deletes an object, unless a destructor fails. Another attempt begins with that destructor. */
  public static Step ofObject(ItclObject object) throws TclException {
    if (object.isDestructing) {
      throw new TclException("can't delete an object while it is being destructed");
    }
    return Sequence.after(
        destruct(object, false),
        result -> {
          object.delete();
          return Value.empty();
        });
  }

  /** Deletes a class, after its derived classes and its objects, unless a destructor fails. */
  public static Step ofClass(ItclClass type) throws TclException {
    if (!type.isAlive()) {
      return Value.empty();
    }
    Step dependents =
        Sequence.after(
            Sequence.each(type.derived(), Destruction::ofClass),
            result -> Sequence.each(type.objects(), Destruction::unlessUnderWay));
    return dependents.then(
        (interp, outcome) -> {
          if (outcome.isOk()) {
            type.delete();
          }
          return Errors.withContext(outcome, "(while deleting class \"" + type.name() + "\")");
        });
  }

  /** As {@link #ofObject}, for an object that something else may have got to first. */
  public static Step unlessUnderWay(ItclObject object) throws TclException {
    return object.exists() && !object.isDestructing ? ofObject(object) : Value.empty();
  }

  /** The destructors of an object whose command is going, which nothing can stop. */
  static Step regardlessOfErrors(ItclObject object) throws TclException {
    return object.isDestructing ? Value.empty() : destruct(object, true);
  }

  private static Step destruct(ItclObject object, boolean ignoresErrors) throws TclException {
    List<ItclClass> heritage = object.type.heritage();
    if (object.destructed == heritage.size()) {
      return Value.empty();
    }
    object.isDestructing = true;
    // A destructor may delete the object's command, and the next still needs the variables.
    object.namespace.enter();
    return Sequence.each(
            heritage.subList(object.destructed, heritage.size()),
            type -> destructPart(object, type, ignoresErrors))
        .then(
            (interp, outcome) -> {
              object.isDestructing = false;
              object.namespace.leave();
              return outcome;
            });
  }

  private static Step destructPart(ItclObject object, ItclClass type, boolean ignoresErrors)
      throws TclException {
    MemberFunction destructor = type.ownFunction(MemberFunction.DESTRUCTOR);
    Step work = destructor == null ? Value.empty() : destructor.call(object, IMPLICIT_CALL, 1);
    return work.then(
        (interp, outcome) -> {
          if (!outcome.isOk() && !(ignoresErrors && type.system.internals.caught(outcome))) {
            return outcome;
          }
          object.destructed++;
          return Value.empty();
        });
  }
}

package org.piniontcl.commands.oo.define;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.commands.oo.model.Teardown;
import org.piniontcl.spi.scope.Namespace;

/** The definition commands that only {@code oo::objdefine} has. */
public final class ObjectDefinitionCommands {
  private final ObjectSystem system;

  public ObjectDefinitionCommands(ObjectSystem system) {
    this.system = system;
  }

  @TclCommand("self")
  Value self() throws TclException {
    return DefinitionContext.current(system.internals).object.name();
  }

  @TclCommand("class")
  void changeClass(Value className) throws TclException {
    TclObject object = DefinitionContext.current(system.internals).object;
    if (object == system.objectClass.object) {
      throw Errors.forbidden("may not modify the class of the root object class");
    }
    if (object == system.classClass.object) {
      throw Errors.forbidden("may not modify the class of the class of classes");
    }
    Namespace outer = DefinitionContext.outerNamespace(system.internals);
    TclClass type = ObjectSystem.type(outer, className, "the class of an object must be a class");
    if (type.object == object) {
      throw Errors.forbidden("may not change classes into an instance of themselves");
    }
    object.setType(type);
    TclClass former = object.asClass();
    if (former == null && type.isMetaclass()) {
      system.promote(object);
    } else if (former != null && !type.isMetaclass()) {
      demote(object, former);
    }
  }

  private static void demote(TclObject object, TclClass former) {
    List<TclClass> mixins = new ArrayList<>(object.mixins());
    if (mixins.remove(former)) {
      object.definitions().setMixins(mixins);
    }
    Teardown.deleteDependents(former);
    object.ceaseToBeClass();
  }
}

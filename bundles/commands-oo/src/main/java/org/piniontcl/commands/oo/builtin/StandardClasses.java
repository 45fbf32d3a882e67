package org.piniontcl.commands.oo.builtin;

import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.OoNamespaces;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.commands.oo.model.Teardown;

/** Makes the classes and slots that every interpreter has. */
public final class StandardClasses {
  private StandardClasses() {}

  public static void install(ObjectSystem system) throws TclException {
    TclClass root = system.objectClass;
    TclClass metaclass = system.classClass;
    ObjectMethods.install(root);
    ClassMethods.install(metaclass);
    TclClass slot = system.builtinClass("::oo::Slot", root);
    SlotMethods.install(slot);
    StandardSlot.installAll(system, slot);
    ClassMethods.installSingleton(
        system.builtinClass("::oo::singleton", metaclass),
        system.builtinClass("::oo::SingletonInstance", root));
    ClassMethods.installAbstract(system.builtinClass("::oo::abstract", metaclass));
    Configurable.install(
        system.builtinClass("::oo::configurable", metaclass),
        system.builtinClass(OoNamespaces.SUPPORT + "::configurable", root));
    deleteNameless(List.copyOf(slot.instances));
    deleteNameless(List.copyOf(metaclass.instances));
  }

  /** A script may have deleted a command while it was still a placeholder. */
  private static void deleteNameless(List<TclObject> objects) {
    for (TclObject object : objects) {
      if (!object.hasCommand()) {
        new Teardown(object).run();
      }
    }
  }
}

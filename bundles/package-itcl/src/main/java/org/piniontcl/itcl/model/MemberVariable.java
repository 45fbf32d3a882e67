package org.piniontcl.itcl.model;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.scope.Variable;

/** An instance variable, or a common. */
public final class MemberVariable extends Member {
  /** The variable that holds an object's name. All its classes share the one. */
  public static final String THIS = "this";

  public final boolean isCommon;
  public final @Nullable Value initialValue;

  /** The full name of a common, or the simple name that an object keeps its variable under. */
  final String storageName;

  private @Nullable MemberFunction config;

  MemberVariable(
      ItclClass owner,
      String name,
      Protection protection,
      boolean isCommon,
      @Nullable Value initialValue) {
    super(owner, name, protection);
    this.isCommon = isCommon;
    this.initialValue = initialValue;
    if (!isCommon) {
      storageName = name.equals(THIS) ? THIS : owner.ooClass.object.id + " : " + name;
    } else if (protection == Protection.PUBLIC) {
      storageName = qualifiedName();
    } else {
      storageName = ItclNamespaces.VARIABLES + qualifiedName();
    }
  }

  public boolean isThis() {
    return name.equals(THIS);
  }

  /** The code that runs when {@code configure} has changed it. */
  public @Nullable MemberFunction config() {
    return config;
  }

  public void setConfig(Value body) throws TclException {
    MemberFunction code =
        new MemberFunction(owner, name, protection, MemberFunction.Kind.CONFIG, null);
    code.implement(Value.empty(), body);
    config = code;
  }

  /** The variable itself. Only a common needs no object. */
  public Variable in(@Nullable ItclObject object) throws TclException {
    return isCommon
        ? owner.system.internals.globalNamespace().variable(storageName)
        : ItclObject.required(object).namespace.variable(storageName);
  }

  /** A name that leads to the variable from anywhere, for as long as the variable lasts. */
  public String scopedName(@Nullable ItclObject object) throws TclException {
    return isCommon ? storageName : ItclObject.required(object).publish(this);
  }
}

package org.piniontcl.commands.oo.model;

/** The full names of the namespaces of TclOO. */
public final class OoNamespaces {
  public static final String HOME = "::oo";
  public static final String DEFINE = "::oo::define";
  public static final String OBJDEFINE = "::oo::objdefine";
  public static final String HELPERS = "::oo::Helpers";
  public static final String SUPPORT = "::oo::configuresupport";
  public static final String CONFIGURABLE_CLASS = SUPPORT + "::configurableclass";
  public static final String CONFIGURABLE_OBJECT = SUPPORT + "::configurableobject";

  private OoNamespaces() {}
}

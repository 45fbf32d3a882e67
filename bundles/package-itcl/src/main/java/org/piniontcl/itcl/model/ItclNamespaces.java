package org.piniontcl.itcl.model;

/** The full names of the namespaces of Itcl. */
public final class ItclNamespaces {
  public static final String HOME = "::itcl";
  public static final String BUILTIN = HOME + "::builtin";

  /** Where class definitions run. */
  public static final String PARSER = HOME + "::parser";

  /** Where ensemble definitions run. */
  public static final String ENSEMBLE_PARSER = HOME + "::internal::ensemble";

  /** The commands that are on the path of every class. */
  public static final String HELPERS = HOME + "::internal::helpers";

  /** Followed by a class's name, it holds the commons that are not public. */
  static final String VARIABLES = HOME + "::internal::variables";

  private ItclNamespaces() {}
}

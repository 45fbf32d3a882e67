package org.piniontcl.api;

/**
 * A set of commands, with state for each interpreter.
 *
 * <p>Register it as an OSGi service, or list it in {@code META-INF/services} for a class path. When
 * the service goes, so does all that it gave to the {@link Installer}. Where two services offer one
 * name, the higher {@code service.ranking} has it until it leaves.
 */
@FunctionalInterface
public interface Extension {
  /** Called once for each interpreter, child interpreters too, while no script of it proceeds. */
  void install(Installer installer) throws TclException;

  /** Whether safe interpreters get this extension. */
  default boolean isSafe() {
    return false;
  }
}

package org.piniontcl.api;

import org.piniontcl.api.internal.FactoryLoader;

/**
 * Makes interpreters. In OSGi it is a service, which appears once the standard commands are there;
 * when it goes, its interpreters are closed.
 */
public interface InterpFactory {
  /** A factory for a plain class path, with the extensions that {@code ServiceLoader} finds. */
  static InterpFactory load() {
    return FactoryLoader.find().newFactory();
  }

  /** An interpreter with the process's standard streams, working directory and environment. */
  default Interp create() {
    return create(InterpOptions.defaults());
  }

  Interp create(InterpOptions options);
}

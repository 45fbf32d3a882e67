package org.piniontcl.spi.catalog;

import org.piniontcl.api.Extension;

/**
 * A built-in command set. Its commands are {@linkplain CommandEntry#markStandard standard}, so the
 * compiler may inline them, and safe interpreters have those that are not marked unsafe.
 */
public interface StandardExtension extends Extension {
  @Override
  default boolean isSafe() {
    return true;
  }
}

package org.piniontcl.launcher;

import java.io.File;
import org.jspecify.annotations.Nullable;

/**
 * A file beside the archive of classes, in which the run that makes that archive saves what later
 * starts need not work out again. The start script names it only while the jars are the same.
 */
final class StartUpCache {
  private StartUpCache() {}

  static @Nullable File file() {
    String name = System.getProperty("pinion.cache");
    return name == null ? null : new File(name);
  }

  /** Whether this is the run that makes the archive. */
  static boolean isTraining() {
    return Boolean.getBoolean("pinion.training");
  }
}

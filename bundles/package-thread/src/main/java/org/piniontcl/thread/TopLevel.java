package org.piniontcl.thread;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Installer;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.thread.model.TclThread;
import org.piniontcl.thread.model.ThreadFamily;

/** A top-level interpreter, which becomes a thread when it or a child requires the package. */
final class TopLevel implements Runnable {
  private final Installer installer;
  private final Map<InterpFactory, TopLevel> all;
  private volatile @Nullable TclThread thread;

  TopLevel(Installer installer, Map<InterpFactory, TopLevel> all) {
    this.installer = installer;
    this.all = all;
  }

  /** Unless another thread created this one, it is the first of a new family. */
  TclThread thread() {
    TclThread known = thread;
    if (known == null) {
      known = new ThreadFamily(installer, this::introduce).first();
      thread = known;
    }
    return known;
  }

  private void introduce(TclThread created) {
    for (TopLevel other : all.values()) {
      if (other.installer.interp() == created.top()) {
        other.thread = created;
      }
    }
  }

  /** Runs when the interpreter closes or the extension leaves. */
  @Override
  public void run() {
    all.remove(installer.factory());
    TclThread known = thread;
    if (known != null && known == known.family().first()) {
      known.family().end();
    }
  }
}

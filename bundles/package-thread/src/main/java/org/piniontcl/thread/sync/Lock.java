package org.piniontcl.thread.sync;

/** A mutex of any kind. Its holders are Tcl's threads, whichever Java thread is running them. */
sealed interface Lock permits Mutex, ReadWriteMutex {
  boolean isHeld();
}

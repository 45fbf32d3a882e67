package org.piniontcl.commands.io.event;

/** The kinds of event that a wait may leave out. */
enum EventKind {
  FILE,
  TIMER,
  IDLE
}

package org.piniontcl.api;

/**
 * A timer or a trace. An extension closes those that it made {@linkplain Installer#onRemove when it
 * leaves}.
 *
 * @since 1.1
 */
public interface Registration extends AutoCloseable {
  /** Cancels it, unless it has ended already. Any thread may call this, and it never waits. */
  @Override
  void close();
}

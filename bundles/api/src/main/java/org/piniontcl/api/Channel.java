package org.piniontcl.api;

import java.nio.ByteBuffer;

/**
 * A Tcl channel, as one interpreter has it. Its options are those of {@code chan configure}. Once
 * that interpreter has closed or given away the channel, these methods fail.
 *
 * @since 1.1
 */
public interface Channel {
  /** The name that scripts know it by. */
  String name();

  /**
   * Reads bytes, with no encoding or translation. If the channel is blocking, it waits for the
   * first one.
   *
   * @return how many were read: -1 at the end, and 0 if the channel may not block and has none yet
   */
  int read(ByteBuffer into) throws TclException;

  /** Writes all the bytes, with no encoding or translation, to the buffer that scripts write to. */
  void write(ByteBuffer bytes) throws TclException;

  void flush() throws TclException;

  /** Does what {@code chan close} does. */
  void close() throws TclException;

  /** Stacks a transform on the channel, until {@code chan pop} removes it or the channel closes. */
  void push(Transform transform) throws TclException;

  /**
   * Takes the channel out of its interpreter, still open, for another one on any thread to adopt.
   * It keeps its options and its buffered data, and loses its event handlers.
   *
   * @throws TclException if it is a standard channel, is shared with another interpreter, is being
   *     copied, listens for connections, or needs a script of this interpreter to work
   */
  Detached detach() throws TclException;

  /** An open channel that no interpreter has. Any thread may use it. */
  interface Detached {
    /**
     * Gives the channel to an interpreter. It keeps its name among the interpreters that {@link
     * Installer#factory} relates, and may get another elsewhere.
     *
     * @throws TclException if it has been attached or closed already, or the interpreter is closed
     */
    Channel attachTo(Interp interp) throws TclException;

    /** Closes the channel, unless it has been attached. */
    void close();
  }
}

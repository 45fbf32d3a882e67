package org.piniontcl.api;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ByteChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.piniontcl.parser.Token;

/**
 * A Tcl interpreter.
 *
 * <pre>{@code
 * try (Interp interp = Interp.create()) {
 *   interp.setVariable("n", Value.of(6));
 *   long answer = interp.eval("expr {$n * 7}").asLong();
 * }
 * }</pre>
 *
 * <p>Any thread may call it, one at a time: a second thread waits until the first one's call has
 * returned. {@link #submit}, {@link #cancel} and {@link #isClosed} never wait.
 *
 * <p>Called from within a command, the evaluating methods nest on the Java stack, and a coroutine
 * cannot yield through them. A command that returns a {@link Step} has neither limit.
 */
public interface Interp extends AutoCloseable {
  /** An interpreter with every extension on the class path. In OSGi, use the factory service. */
  static Interp create() {
    return InterpFactory.load().create();
  }

  /** Evaluates a script directly, without compiling it. */
  Value eval(String script, EvalFlag... flags) throws TclException;

  /** Evaluates a script. Unless the flags say {@code DIRECT}, the value keeps its bytecode. */
  Value eval(Value script, EvalFlag... flags) throws TclException;

  /** Evaluates a script file in UTF-8, as {@code source} does. */
  Value evalFile(Path file) throws TclException;

  /** Evaluates a script file in the encoding that Tcl knows by this name. */
  Value evalFile(Path file, String encoding) throws TclException;

  /** Calls the command that the first word names. The words undergo no substitution. */
  Value invoke(List<Value> words, EvalFlag... flags) throws TclException;

  /** Performs the substitutions in the parts of a word, and joins the results. */
  Value evalTokens(List<Token> tokens) throws TclException;

  /** Does a step's work now, and tells how it ended. */
  Outcome run(Step step);

  /** Reads a variable, or an element such as {@code a(b)}, in the running procedure if any. */
  Value getVariable(String name) throws TclException;

  /** Sets a variable or element, and gives the value that it has after traces. */
  Value setVariable(String name, Value value) throws TclException;

  /** Unsets a variable or element, and tells whether it existed. */
  boolean unsetVariable(String name) throws TclException;

  boolean hasVariable(String name);

  /**
   * Has the listener told of accesses to a variable, an element or a whole array, which need not
   * exist yet. As with {@code trace add variable}, unsetting the variable ends the trace.
   *
   * @since 1.1
   */
  Registration traceVariable(
      String name, Set<VariableListener.Access> accesses, VariableListener listener)
      throws TclException;

  /**
   * A copy of an array's elements. As with {@code array get}, there are none if it is no array.
   *
   * @since 1.1
   */
  Map<String, Value> getArray(String name) throws TclException;

  /**
   * Sets elements, and makes the array if need be. As with {@code array set}, the others stay.
   *
   * @since 1.1
   */
  void setArray(String name, Map<String, Value> elements) throws TclException;

  /**
   * The full name of the current namespace, as {@code namespace current} gives it.
   *
   * @since 1.1
   */
  String currentNamespace();

  /**
   * Creates a namespace and those above it, unless they exist. The name is relative to the current
   * namespace.
   *
   * @since 1.1
   */
  void createNamespace(String name) throws TclException;

  /**
   * Deletes a namespace and all that is in it. It is an error if there is none.
   *
   * @since 1.1
   */
  void deleteNamespace(String name) throws TclException;

  /**
   * Creates a command, in place of any other of that name. A name without {@code ::} is global; a
   * qualified one is relative to the current namespace, and makes the namespaces it lacks. In OSGi,
   * a command whose class comes from an extension's bundle is deleted when that bundle stops.
   *
   * @throws IllegalStateException if the interpreter is closed
   */
  CommandToken createCommand(String name, Command command);

  /** Creates a command with an action that runs when it is deleted, or the interpreter closes. */
  CommandToken createCommand(String name, Command command, Runnable onDelete);

  /** Creates a command for each {@link TclCommand} method of the object. */
  void createCommands(Object annotated);

  /** The command that this name calls from the current namespace. */
  Optional<CommandToken> findCommand(String name);

  /**
   * Has a step run at global level at the next safe point: between commands, in a loop, or while a
   * script waits. If the interpreter is idle, the calling thread runs it now.
   */
  CompletableFuture<Value> submit(Step step);

  /**
   * The event loop. Any thread may ask for it, and need not wait.
   *
   * @since 1.1
   */
  EventLoop events();

  /**
   * The channel that scripts know by this name.
   *
   * @since 1.1
   */
  Channel channel(String name) throws TclException;

  /**
   * Makes a channel that reads and writes the bytes, and closes them when it closes. It can seek if
   * they are a {@link java.nio.channels.SeekableByteChannel}.
   *
   * @since 1.1
   */
  Channel createChannel(ByteChannel bytes) throws TclException;

  /**
   * Makes a channel over one stream or two, which it closes when it closes. The streams may block:
   * other threads wait for them, so the channel has events and a non-blocking mode.
   *
   * @throws IllegalArgumentException if both are null
   * @since 1.1
   */
  Channel createChannel(@Nullable InputStream in, @Nullable OutputStream out) throws TclException;

  /** Ends the evaluation under way, if any, with an error that {@code catch} cannot stop. */
  void cancel();

  /**
   * As {@code interp cancel}: fails the evaluation under way at its next safe point. Within {@link
   * EventLoop#runUntil} that is the handler that is running, or the loop itself if none is.
   *
   * @param message for the error, or null for Tcl's own
   * @param unwind whether the error passes every {@code catch}
   * @since 1.1
   */
  void cancel(@Nullable String message, boolean unwind);

  boolean isSafe();

  boolean isClosed();

  /**
   * Ends any evaluation under way, deletes all commands and variables, and closes the channels that
   * scripts opened. Later evaluations are errors.
   */
  @Override
  void close();
}

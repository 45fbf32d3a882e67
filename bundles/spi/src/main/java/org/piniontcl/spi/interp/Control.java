package org.piniontcl.spi.interp;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Evaluator;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;

/** Makes steps for one interpreter. As with {@link Step}, nothing runs until a step is returned. */
public interface Control extends Evaluator {

  /** Evaluates an expression to 1 or 0, as {@code if} and {@code while} do. */
  Step condition(Value expression);

  /**
   * The remaining turns of a {@code while} or {@code for} as one piece of bytecode, or null if only
   * the direct evaluator may be used.
   *
   * @param failure is told of an error, and of the clause that it came from
   */
  @Nullable Step loop(Value test, Value next, Value body, BiConsumer<Outcome, Value> failure);

  /**
   * Hands the running call over to another command, as an ensemble or alias does. An error's stack
   * does not show the words, and nothing stays on the trampoline.
   *
   * @param lookup where the first word is resolved; an unknown one goes to the unknown handler
   */
  Step forward(Namespace lookup, Words words);

  /** Hands the running call over to a command that is already found. */
  Step forward(CommandEntry command, Words words);

  /** Runs a step with another frame's variables and namespace, as {@code uplevel} does. */
  Step inFrame(Frame frame, Step step);

  /**
   * Evaluates a script in a frame, and adds it to an error's stack.
   *
   * @param role as for {@link org.piniontcl.api.Outcome#within}
   */
  Step evalIn(Frame frame, Value script, String role);

  /**
   * Runs a step in a new frame without locals, as {@code namespace eval} does.
   *
   * @param words what {@code info level} shows
   * @param context what {@link Frame#context} gives
   */
  Step inNamespace(Namespace namespace, Words words, @Nullable CallContext context, Step step);

  /**
   * Evaluates a file's text: sets {@code info script}, ends at {@code return}, and names the file
   * in an error's stack.
   *
   * @param name the file as the script spelt it
   * @param path its normalized path, for {@code info frame}
   */
  Step source(Value name, String path, String text);

  Step subst(Value text, boolean backslashes, boolean commands, boolean variables);

  /** Ends the running procedure and calls the words in its place; no words, no call. */
  Step tailcall(List<Value> words) throws TclException;

  /** Makes the command for a coroutine, and runs the words in it until it first yields. */
  Step coroutine(Namespace namespace, String name, List<Value> words);

  Step yieldValue(Value value);

  Step yieldTo(List<Value> words);

  /** The coroutine that is running. */
  @Nullable Coroutine currentCoroutine();
}

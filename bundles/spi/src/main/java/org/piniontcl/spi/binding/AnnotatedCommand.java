package org.piniontcl.spi.binding;

import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;

/** A {@link TclCommand} method of one object, as a command. */
public final class AnnotatedCommand implements Command {
  private final Binding binding;
  private final Object target;

  AnnotatedCommand(Binding binding, Object target) {
    this.binding = binding;
    this.target = target;
  }

  /** The words of its name: more than one for a subcommand. */
  public List<String> path() {
    return binding.path();
  }

  /** Its line of help, or the empty string. */
  public String help() {
    return binding.help();
  }

  /** Whether it is declared to have no effects. */
  public boolean isPure() {
    return binding.pure();
  }

  public boolean safe() {
    return binding.safe();
  }

  public Command command() {
    return this;
  }

  /** The object that the method is called on, unless it is static. */
  public Object target() {
    return target;
  }

  /**
   * Checks the method's signature now, which otherwise waits for the first call.
   *
   * @throws IllegalArgumentException if a command cannot have this signature
   */
  public void verify() {
    binding.signature();
  }

  /** What {@link #invoke} does, for a caller that can make a constant of it. */
  public MethodHandle handle() {
    return binding.handle().bindTo(target);
  }

  /** The shortest way to the method for a call of this many words, if it is a plain one. */
  public @Nullable PlainCall plainCall(int words) {
    return PlainCall.of(binding, target, words);
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    return binding.call(target, interp, WordArray.of(words));
  }
}

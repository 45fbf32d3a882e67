package org.piniontcl.commands.io.device;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/**
 * A device that changes the bytes on their way to and from another: see {@link Channel#push}.
 *
 * <p>Its {@link #write} takes all that it is given. Its {@link #close}, which is also called when
 * it is popped, writes what it still holds and leaves the layer below open.
 */
public abstract class Transform implements Device {
  private @Nullable Layer below;

  public final void stackOn(Layer layer) {
    below = layer;
  }

  /** The layer that it was pushed on. */
  public final Layer below() {
    return Objects.requireNonNull(below, "the transform has not been pushed");
  }

  /** Whether a read would give something without reading from below. */
  protected abstract boolean hasInput();

  @Override
  public final boolean isReady(Direction side) {
    return (side == Direction.READ && hasInput()) || below().isReady(side);
  }

  @Override
  public void expectUnreadInput() {
    below().device().expectUnreadInput();
  }

  @Override
  public boolean canMove() {
    return below().device().canMove();
  }

  @Override
  public void setBlocking(boolean blocking) throws IOException, TclException {
    below().device().setBlocking(blocking);
  }

  @Override
  public List<Value> options() throws TclException {
    return below().device().options();
  }

  @Override
  public @Nullable Value option(String name) throws TclException {
    return below().device().option(name);
  }

  @Override
  public boolean setOption(String name, Value value) throws TclException {
    return below().device().setOption(name, value);
  }

  @Override
  public List<String> optionNames(boolean settable) {
    return below().device().optionNames(settable);
  }
}

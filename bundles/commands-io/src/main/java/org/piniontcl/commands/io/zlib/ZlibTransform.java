package org.piniontcl.commands.io.zlib;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.device.Transform;

/**
 * What the transforms of {@code zlib push} share. The side that they do not change passes through.
 */
abstract class ZlibTransform extends Transform {
  /** The options that can be read, with their values. */
  abstract Map<String, Value> readableOptions();

  abstract List<String> settableOptions();

  abstract void set(String option, Value value) throws TclException;

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    return below().read(bytes, offset, length);
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
    below().write(bytes, offset, length);
    return length;
  }

  @Override
  public final List<Value> options() throws TclException {
    List<Value> options = new ArrayList<>(Value.dict(readableOptions()).asList());
    options.addAll(super.options());
    return options;
  }

  @Override
  public final @Nullable Value option(String name) throws TclException {
    Value value = readableOptions().get(name);
    return value != null ? value : super.option(name);
  }

  @Override
  public final boolean setOption(String name, Value value) throws TclException {
    if (!settableOptions().contains(name)) {
      return super.setOption(name, value);
    }
    set(name, value);
    return true;
  }

  @Override
  public final List<String> optionNames(boolean settable) {
    List<String> names = new ArrayList<>(settable ? settableOptions() : readableOptions().keySet());
    names.addAll(super.optionNames(settable));
    return names;
  }
}

package org.piniontcl.spi.service;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** The conversions of the {@code java} package: a {@linkplain InterpInternals#service service}. */
public interface JavaObjects {
  /** The object's handle. */
  Value handle(Object object);

  /** The value as an argument for a parameter of this type. */
  @Nullable Object toJava(Value value, Type type) throws TclException;
}

package org.piniontcl.commands.java.bridge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.reflect.Types;

/**
 * A word, and the Java object behind it if there is one.
 *
 * @param type what the object counts as among overloads
 */
public record Argument(Kind kind, Value word, @Nullable Object object, Class<?> type) {
  public enum Kind {
    /** Any Tcl value. */
    TEXT,
    /** A string, number or boolean that Java gave as an object. */
    REMEMBERED,
    HANDLE,
    NULL
  }

  static Argument text(Value word) {
    return new Argument(Kind.TEXT, word, null, String.class);
  }

  /** Whether the object itself will do for a parameter. */
  boolean isInstanceOf(Class<?> parameter) {
    return object != null && Types.box(parameter).isAssignableFrom(Types.box(type));
  }

  /** The word as a list, which for a handle takes no reading of its text. */
  List<Value> elements() throws TclException {
    return kind == Kind.HANDLE ? List.of(word) : word.asList();
  }

  /** What is left to try when the object itself will not do. */
  public Argument asText() {
    if (kind == Kind.HANDLE && object != null && Types.isScalar(object.getClass())) {
      return text(ToTcl.plain(object));
    }
    return kind == Kind.REMEMBERED ? text(word) : this;
  }
}

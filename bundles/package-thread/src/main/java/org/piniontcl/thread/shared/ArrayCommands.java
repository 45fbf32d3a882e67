package org.piniontcl.thread.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.thread.model.Scripts;

/** {@code tsv::array}. */
public final class ArrayCommands {
  private final SharedAccess shared;

  enum Action {
    SET,
    RESET,
    GET,
    NAMES,
    SIZE,
    EXISTS,
    ISBOUND,
    BIND,
    UNBIND
  }

  public ArrayCommands(SharedAccess shared) {
    this.shared = shared;
  }

  @TclCommand(value = "tsv::array", help = "Reads or sets a whole shared array.")
  Value array(Action option, String array, Value... arg) throws TclException {
    return switch (option) {
      case SET, RESET ->
          set(array, arg.length == 1 ? arg[0].asList() : List.of(arg), option == Action.RESET);
      case GET -> shared.reading(array, a -> entries(a, keys(a, arg)));
      case NAMES -> shared.reading(array, a -> keys(a, arg));
      case SIZE -> shared.reading(array, a -> Value.of(a.elements.size()));
      case EXISTS -> Value.of(shared.names().contains(array));
      case ISBOUND -> Value.of(false);
      case BIND ->
          throw arg.length != 1
              ? Scripts.wrongArgs("tsv::array bind array handle")
              : new TclException("can't open persistent storage on \"" + arg[0] + "\"");
      case UNBIND -> throw new TclException("shared variable is not bound");
    };
  }

  private Value set(String array, List<Value> pairs, boolean clearFirst) throws TclException {
    if (pairs.size() % 2 != 0) {
      throw new TclException("list must have an even number of elements");
    }
    return shared.creating(
        array,
        a -> {
          if (clearFirst) {
            a.elements.clear();
          }
          for (int i = 0; i < pairs.size(); i += 2) {
            a.set(pairs.get(i).toString(), pairs.get(i + 1));
          }
          return Value.empty();
        });
  }

  private Value keys(SharedArray array, Value[] pattern) throws TclException {
    return Scripts.matching(
        shared.interp(), List.copyOf(array.elements.keySet()), Arrays.stream(pattern).findFirst());
  }

  private static Value entries(SharedArray array, Value keys) throws TclException {
    List<Value> pairs = new ArrayList<>();
    for (Value key : keys.asList()) {
      Collections.addAll(pairs, key, array.get(key.toString()));
    }
    return Value.list(pairs);
  }
}

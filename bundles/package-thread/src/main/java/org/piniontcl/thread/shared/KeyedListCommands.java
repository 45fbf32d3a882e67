package org.piniontcl.thread.shared;

import java.util.Optional;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/** The {@code tsv::} commands for keyed lists. */
public final class KeyedListCommands {
  private final SharedAccess shared;

  public KeyedListCommands(SharedAccess shared) {
    this.shared = shared;
  }

  @TclCommand(value = "tsv::keylset", help = "Sets fields of a shared keyed list.")
  void set(Words words) throws TclException {
    if (words.size() < 5 || words.size() % 2 == 0) {
      throw words.wrongArgs(1, "array keylist key value ?key value ...?");
    }
    String keylist = words.get(2).toString();
    shared.creating(
        words.get(1).toString(),
        a -> {
          Value list = a.getOrEmpty(keylist);
          for (int i = 3; i < words.size(); i += 2) {
            list = KeyedLists.with(list, KeyedLists.path(words.get(i)), words.get(i + 1));
          }
          return a.set(keylist, list);
        });
  }

  @TclCommand(value = "tsv::keyldel", help = "Deletes fields of a shared keyed list.")
  void delete(Words words) throws TclException {
    if (words.size() < 4) {
      throw words.wrongArgs(1, "array keylist key ?key ...?");
    }
    String keylist = words.get(2).toString();
    shared.existing(
        words.get(1).toString(),
        a -> {
          Value list = a.get(keylist);
          for (Value key : words.from(3)) {
            field(list, key);
            list = KeyedLists.with(list, KeyedLists.path(key), null);
          }
          return a.set(keylist, list);
        });
  }

  @TclCommand(value = "tsv::keylget", help = "Reads a field of a shared keyed list.")
  Value get(String array, String keylist, Optional<Value> key, Optional<String> varName)
      throws TclException {
    if (key.isEmpty()) {
      return keys(array, keylist, key);
    }
    Value list = shared.existing(array, a -> a.get(keylist));
    if (varName.isEmpty()) {
      return field(list, key.get());
    }
    Value found = KeyedLists.find(list, KeyedLists.path(key.get()));
    if (found != null && !varName.get().isEmpty()) {
      shared.interp().setVariable(varName.get(), found);
    }
    return Value.of(found != null);
  }

  @TclCommand(value = "tsv::keylkeys", help = "Lists the keys of a shared keyed list.")
  Value keys(String array, String keylist, Optional<Value> key) throws TclException {
    Value list = shared.existing(array, a -> a.get(keylist));
    Value inner = key.isPresent() ? field(list, key.get()) : list;
    return Value.list(KeyedLists.fields(inner).keySet().stream().map(Value::of).toList());
  }

  private static Value field(Value list, Value key) throws TclException {
    Value found = KeyedLists.find(list, KeyedLists.path(key));
    if (found == null) {
      throw new TclException("key \"" + key + "\" not found");
    }
    return found;
  }
}

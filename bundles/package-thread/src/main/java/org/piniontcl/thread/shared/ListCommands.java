package org.piniontcl.thread.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.thread.model.Scripts;

/**
 * The {@code tsv::} commands for lists. Tcl's own commands do the work, so indices mean the same,
 * and a list that grows is not copied.
 */
public final class ListCommands {
  private final SharedAccess shared;

  // Each interpreter has its own, as a value keeps its bytecode.
  private final Value lappend = Value.of("{list args} {lappend list {*}$args}");
  private final Value lset = Value.of("{list args} {lset list {*}$args}");

  public ListCommands(SharedAccess shared) {
    this.shared = shared;
  }

  static Value call(SharedAccess shared, String command, List<Value> first, Value... more)
      throws TclException {
    List<Value> arguments = new ArrayList<>(first);
    Collections.addAll(arguments, more);
    return Scripts.call(shared.interp(), command, arguments.toArray(new Value[0]));
  }

  private Value call(String command, Value... arguments) throws TclException {
    return Scripts.call(shared.interp(), command, arguments);
  }

  @TclCommand(
      value = "tsv::lappend",
      usage = "array key value ?value ...?",
      help = "Appends to a shared list.")
  Value lappend(String array, String key, Value value, Value... more) throws TclException {
    return shared.creating(
        array,
        a -> a.set(key, call(shared, "::apply", List.of(lappend, a.getOrEmpty(key), value), more)));
  }

  @TclCommand(
      value = "tsv::linsert",
      usage = "array key index element ?element ...?",
      help = "Inserts into a shared list.")
  void linsert(String array, String key, Value index, Value element, Value... more)
      throws TclException {
    shared.creating(
        array,
        a ->
            a.set(
                key, call(shared, "::linsert", List.of(a.getOrEmpty(key), index, element), more)));
  }

  @TclCommand(value = "tsv::lpush", help = "Inserts one element into a shared list.")
  void lpush(String array, String key, Value element, @Default("0") Value index)
      throws TclException {
    if (index.toString().equals("end")) {
      lappend(array, key, element);
    } else {
      linsert(array, key, index, element);
    }
  }

  @TclCommand(value = "tsv::lpop", help = "Takes one element out of a shared list.")
  Value lpop(String array, String key, @Default("0") Value index) throws TclException {
    return shared.existing(
        array,
        a -> {
          Value element = call("::lindex", a.get(key), index);
          a.set(key, call("::lreplace", a.get(key), index, index));
          return element;
        });
  }

  @TclCommand(value = "tsv::lreplace", help = "Replaces elements of a shared list.")
  void lreplace(String array, String key, Value first, Value last, Value... element)
      throws TclException {
    shared.existing(
        array,
        a -> a.set(key, call(shared, "::lreplace", List.of(a.get(key), first, last), element)));
  }

  @TclCommand(
      value = "tsv::lset",
      usage = "array key index ?index...? value",
      help = "Sets one element of a shared list.")
  Value lset(String array, String key, Value index, Value next, Value... more) throws TclException {
    return shared.existing(
        array,
        a -> a.set(key, call(shared, "::apply", List.of(lset, a.get(key), index, next), more)));
  }

  @TclCommand(value = "tsv::llength", help = "Gives the length of a shared list.")
  int llength(String array, String key) throws TclException {
    return list(array, key).asList().size();
  }

  @TclCommand(value = "tsv::lindex", help = "Reads one element of a shared list.")
  Value lindex(String array, String key, Value index) throws TclException {
    return call("::lindex", list(array, key), index);
  }

  @TclCommand(value = "tsv::lrange", help = "Reads a part of a shared list.")
  Value lrange(String array, String key, Value first, Value last) throws TclException {
    return call("::lrange", list(array, key), first, last);
  }

  @TclCommand(value = "tsv::lsearch", help = "Finds an element in a shared list.")
  Value lsearch(String array, String key, @Default("-glob") Value mode, Value pattern)
      throws TclException {
    return call("::lsearch", mode, list(array, key), pattern);
  }

  /** A value never changes, so it can be read after the array is unlocked. */
  private Value list(String array, String key) throws TclException {
    return shared.existing(array, a -> a.get(key));
  }
}

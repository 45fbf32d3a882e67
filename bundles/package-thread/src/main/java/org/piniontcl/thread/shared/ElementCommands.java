package org.piniontcl.thread.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.Default;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.thread.model.Scripts;

/** The {@code tsv::} commands that take an element as a whole. */
public final class ElementCommands {
  private static final AtomicLong LAST_OBJECT = new AtomicLong();

  private final SharedAccess shared;
  private final Installer installer;

  /** Unlike a Java string, the value that this makes can be appended to without a copy. */
  private final Value append = Value.of("{text args} {append text {*}$args}");

  public ElementCommands(SharedAccess shared, Installer installer) {
    this.shared = shared;
    this.installer = installer;
  }

  @TclCommand(value = "tsv::set", help = "Sets or reads a shared element.")
  Value set(String array, String key, Optional<Value> value) throws TclException {
    return value.isPresent()
        ? shared.creating(array, a -> a.set(key, value.get()))
        : shared.existing(array, a -> a.get(key));
  }

  @TclCommand(value = "tsv::get", help = "Reads a shared element.")
  Value get(String array, String key, Optional<String> varName) throws TclException {
    return fetch(array, key, varName, a -> a.get(key));
  }

  @TclCommand(value = "tsv::pop", help = "Reads a shared element and unsets it.")
  Value pop(String array, String key, Optional<String> varName) throws TclException {
    return fetch(array, key, varName, a -> a.remove(key));
  }

  /** With a variable for the value, a missing element is no error. */
  private Value fetch(String array, String key, Optional<String> variable, SharedAccess.Use read)
      throws TclException {
    if (variable.isEmpty()) {
      return shared.existing(array, read);
    }
    List<Value> found =
        shared
            .reading(
                array, a -> a.elements.containsKey(key) ? Value.list(read.apply(a)) : Value.list())
            .asList();
    if (!found.isEmpty()) {
      shared.interp().setVariable(variable.get(), found.get(0));
    }
    return Value.of(!found.isEmpty());
  }

  @TclCommand(value = "tsv::exists", help = "Tells whether a shared element exists.")
  Value exists(String array, String key) throws TclException {
    return shared.reading(array, a -> Value.of(a.elements.containsKey(key)));
  }

  @TclCommand(value = "tsv::unset", help = "Unsets shared elements, or a whole array.")
  void unset(String array, Value... key) throws TclException {
    if (key.length == 0) {
      shared.delete(array);
      return;
    }
    shared.existing(
        array,
        a -> {
          for (Value each : key) {
            a.remove(each.toString());
          }
          return Value.empty();
        });
  }

  @TclCommand(value = "tsv::move", help = "Renames a shared element.")
  void move(String array, String key, String newKey) throws TclException {
    shared.existing(
        array,
        a -> {
          a.get(key);
          if (a.elements.containsKey(newKey)) {
            throw new TclException("key \"" + newKey + "\" exists");
          }
          return a.set(newKey, a.remove(key));
        });
  }

  @TclCommand(value = "tsv::incr", help = "Adds to a shared integer.")
  Value incr(String array, String key, @Default("1") long increment) throws TclException {
    // As in Tcl's package, the sum wraps at 64 bits.
    return shared.creating(
        array,
        a -> a.set(key, Value.of(a.elements.getOrDefault(key, Value.of(0)).asLong() + increment)));
  }

  @TclCommand(
      value = "tsv::append",
      usage = "array key value ?value ...?",
      help = "Appends to a shared string.")
  Value append(String array, String key, Value value, Value... more) throws TclException {
    return shared.creating(
        array,
        a ->
            a.set(
                key,
                ListCommands.call(
                    shared, "::apply", List.of(append, a.getOrEmpty(key), value), more)));
  }

  @TclCommand(
      value = "tsv::lock",
      usage = "array arg ?arg...?",
      help = "Evaluates a script with a shared array locked.")
  Step lock(String array, Value first, Value... more) throws TclException {
    List<Value> parts = new ArrayList<>(List.of(first));
    Collections.addAll(parts, more);
    return shared.evaluate(array, Scripts.joined(parts));
  }

  @TclCommand(value = "tsv::names", help = "Lists the shared arrays.")
  Value names(Interp interp, Optional<Value> pattern) throws TclException {
    return Scripts.matching(interp, shared.names(), pattern);
  }

  @TclCommand(value = "tsv::handlers", help = "Lists the kinds of persistent storage: none.")
  Value handlers() {
    return Value.empty();
  }

  @TclCommand(value = "tsv::object", help = "Makes a command that stands for a shared element.")
  String object(String array, String key, Optional<Value> value) throws TclException {
    shared.creating(array, a -> a.set(key, value.orElse(a.getOrEmpty(key))));
    Accessor accessor = new Accessor(array, key);
    String name = "::tsvobject" + LAST_OBJECT.incrementAndGet();
    accessor.token = installer.createCommand(name, accessor, () -> {});
    return name;
  }

  /** It is deleted at the first call that finds its element unset, or unsets it. */
  private final class Accessor implements Command {
    private final String array;
    private final String key;
    private @Nullable CommandToken token;

    Accessor(String array, String key) {
      this.array = array;
      this.key = key;
    }

    @Override
    public Step invoke(Interp interp, Words words) throws TclException {
      if (deleteIfUnset()) {
        return Step.invoke(words);
      } else if (words.size() < 2) {
        throw words.wrongArgs(1, "subcommand ?arg ...?");
      }
      List<Value> call = new ArrayList<>(words.from(2));
      call.addAll(0, List.of(Value.of("::tsv::" + words.get(1)), Value.of(array), Value.of(key)));
      return Step.invoke(call)
          .then(
              (in, outcome) -> {
                deleteIfUnset();
                return outcome;
              });
    }

    private boolean deleteIfUnset() throws TclException {
      boolean unset = !exists(array, key).asBoolean();
      if (unset) {
        Objects.requireNonNull(token).delete();
      }
      return unset;
    }
  }
}

package org.piniontcl.api.internal.value;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/**
 * A string that came from a Java object, and still knows it. As a command's first word it calls a
 * command of its own, which is found without reading the string.
 */
public final class ObjectValue extends CachingValue {
  private final StringValue text;
  private final String command;
  private final List<String> aliases;
  private final @Nullable AtomicReference<@Nullable ObjectValue> keeper;
  private volatile @Nullable Object object;

  private ObjectValue(
      String text,
      String command,
      @Nullable Object object,
      List<String> aliases,
      @Nullable AtomicReference<@Nullable ObjectValue> keeper) {
    this.text = new StringValue(text);
    this.command = command;
    this.object = object;
    this.aliases = aliases;
    this.keeper = keeper;
  }

  /**
   * A command's name. The collector cannot follow a string, so once anybody has read this one, the
   * value puts itself in the keeper.
   */
  public static ObjectValue handle(
      String name, Object object, AtomicReference<@Nullable ObjectValue> keeper) {
    return new ObjectValue(name, name, object, List.of(), keeper);
  }

  /**
   * Text with a meaning of its own.
   *
   * @param aliases other words that it matches in the error code of {@code try ... trap}
   */
  public static ObjectValue describing(
      String text, String command, @Nullable Object object, List<String> aliases) {
    return new ObjectValue(text, command, object, aliases, null);
  }

  /** The name under which to look for the command that a word calls. */
  public static String commandName(Value word) {
    return word instanceof ObjectValue known ? known.command : word.toString();
  }

  public @Nullable Object object() {
    return object;
  }

  /** Lets go of the object, whoever still has this value. */
  public void forget() {
    object = null;
  }

  /** Asking does not count as reading the text. */
  boolean isEmpty() {
    return text.toString().isEmpty();
  }

  public boolean hasAlias(String word) {
    return aliases.contains(word);
  }

  @Override
  StringValue text() {
    if (keeper != null) {
      keeper.set(this);
    }
    return text;
  }

  @Override
  public String toString() {
    return text().toString();
  }
}

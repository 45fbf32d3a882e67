package org.piniontcl.engine.namespace;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.StringValue;
import org.piniontcl.spi.text.Names;
import org.piniontcl.spi.text.SharedStrings;

/** The one cache of names that start with two colons, which libraries build all the time. */
public final class QualifiedNames {
  private static final int MAX_NAMES = 4096;

  final NamespaceNode global;
  private final Map<String, QualifiedName> byText = new HashMap<>();

  QualifiedNames(NamespaceNode global) {
    this.global = global;
  }

  public static boolean isAbsolute(String name) {
    return name.length() > 1 && name.charAt(0) == ':' && name.charAt(1) == ':';
  }

  public QualifiedName get(String text) {
    QualifiedName known = byText.get(text);
    return known != null ? known : add(text);
  }

  /** As {@link #get(String)}, and keeps the answer in the value too. */
  public QualifiedName get(Value word) {
    QualifiedName name = keptIn(word);
    if (name == null) {
      name = get(word.toString());
      if (word instanceof StringValue text) {
        text.setForm(name);
      }
    }
    return name;
  }

  /** The name that a value remembers, if it has been looked up in this interpreter. */
  public @Nullable QualifiedName keptIn(Value word) {
    return word instanceof StringValue text
            && text.form() instanceof QualifiedName known
            && known.cache == this
        ? known
        : null;
  }

  /** As {@link #get(Value)}, or null if the word is no absolute name. */
  public @Nullable QualifiedName find(Value word) {
    QualifiedName known = keptIn(word);
    return known != null || !isAbsolute(word.toString()) ? known : get(word);
  }

  /**
   * Has a word remember that it was joined from a namespace's name and a simple tail. Each object
   * of a library makes such names, which are then neither hashed nor taken apart.
   */
  public void noteJoined(StringValue word, Value namespace, String tail) {
    QualifiedName holder = namespace instanceof StringValue ? find(namespace) : null;
    if (holder != null && !namespace.toString().endsWith(":")) {
      word.setForm(new QualifiedName(this, word.toString(), tail, holder.namespace()));
    }
  }

  private QualifiedName add(String text) {
    if (byText.size() == MAX_NAMES) {
      byText.clear();
    }
    QualifiedName name = new QualifiedName(this, text, SharedStrings.of(Names.tail(text)), null);
    byText.put(text, name);
    return name;
  }
}

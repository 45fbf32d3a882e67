package org.piniontcl.engine.namespace;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.StringValue;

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

  private QualifiedName add(String text) {
    if (byText.size() == MAX_NAMES) {
      byText.clear();
    }
    QualifiedName name = new QualifiedName(this, text);
    byText.put(text, name);
    return name;
  }
}

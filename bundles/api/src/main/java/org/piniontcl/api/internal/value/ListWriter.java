package org.piniontcl.api.internal.value;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.parser.ListSyntax;

/** Makes the string of a list or dictionary, however deeply it nests, without recursion. */
final class ListWriter {
  /** Deeper lists do not keep their strings, which together would take quadratic space. */
  private static final int KEPT_DEPTH = 16;

  private final CachingValue owner;
  private final ListValue elements;
  private final @Nullable ListWriter outer;
  private final int depth;
  private final StringBuilder out = new StringBuilder();
  private int next;

  private ListWriter(CachingValue owner, @Nullable ListWriter outer) {
    this.owner = owner;
    this.elements =
        owner instanceof DictValue dict ? ListValue.wrap(dict.toArray()) : (ListValue) owner;
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
    Sizes.exactly(elements.size() * 2L);
  }

  static StringValue write(CachingValue container) {
    ListWriter writer = new ListWriter(container, null);
    while (true) {
      CachingValue inner = writer.writeUntilNested();
      if (inner != null) {
        writer = new ListWriter(inner, writer);
        continue;
      }
      StringValue text = writer.finish();
      if (writer.outer == null) {
        return text;
      }
      writer = writer.outer;
      writer.add(text);
    }
  }

  /** Stops at, and gives, an element that needs a writer of its own. */
  private @Nullable CachingValue writeUntilNested() {
    while (next < elements.size()) {
      Value element = elements.get(next);
      if ((element instanceof ListValue list && list.text == null)
          || (element instanceof DictValue dict && dict.text == null)) {
        return (CachingValue) element;
      }
      add(element);
    }
    return null;
  }

  private void add(Value element) {
    if (next > 0) {
      out.append(' ');
    }
    if (element instanceof IntValue integer) {
      out.append(integer.value);
    } else {
      ListSyntax.appendElement(out, element.toString(), next == 0);
    }
    next++;
  }

  private StringValue finish() {
    StringValue text = new StringValue(out.toString());
    if (depth < KEPT_DEPTH) {
      if (owner instanceof ListValue list) {
        list.text = text;
      } else {
        ((DictValue) owner).text = text;
      }
    }
    return text;
  }
}

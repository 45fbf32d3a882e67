package org.piniontcl.commands.core.info;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Names;

/**
 * A pattern for the members of a namespace, in which only the last part is a glob.
 *
 * @param namespace where to look; null if the pattern names one that does not exist
 * @param qualified whether the pattern names the namespace, and so the answers do
 */
record NamePattern(@Nullable Namespace namespace, String glob, boolean qualified) {
  static NamePattern parse(InterpInternals interp, String pattern) {
    return Names.isQualified(pattern)
        ? new NamePattern(interp.namespace().find(Names.holder(pattern)), Names.tail(pattern), true)
        : new NamePattern(interp.namespace(), pattern, false);
  }

  /** The names of the matching commands in a namespace. */
  List<String> commandsIn(Namespace holder) {
    if (Glob.isLiteral(glob)) {
      return holder.command(glob) == null ? List.of() : List.of(glob);
    }
    List<String> matching = new ArrayList<>();
    for (String name : holder.commandNames()) {
      if (Glob.matches(glob, name)) {
        matching.add(name);
      }
    }
    return matching;
  }

  /** The answer that lists these members. */
  Value answer(Collection<String> names) {
    List<Value> list = new ArrayList<>(names.size());
    for (String name : names) {
      list.add(Value.of(qualified && namespace != null ? namespace.qualify(name) : name));
    }
    return Value.list(list);
  }
}

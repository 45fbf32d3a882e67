package org.piniontcl.spi.interp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.scope.CommandEntry;

/** An interpreter's hidden commands. Call one with {@link Control#forward}. */
public interface HiddenCommands {
  /** Takes the command out of its namespace. The caller has checked that the name is free. */
  void hide(CommandEntry command, String hiddenName);

  /** Puts a hidden command in the global namespace. The caller has checked both names. */
  void expose(CommandEntry command, String name);

  @Nullable CommandEntry find(String hiddenName);

  List<String> names();
}

package org.piniontcl.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A script in brackets. It leaves one {@code COMMAND} token on the stack. */
final class BracketConstruct extends Construct {
  private final int open;
  private final List<ParsedCommand> commands = new ArrayList<>(1);
  private @Nullable CommandConstruct current;

  BracketConstruct(Cursor in) {
    super(in);
    this.open = in.position++;
  }

  @Override
  @Nullable Construct advance() throws SyntaxException {
    if (current != null) {
      ParsedCommand command = current.result();
      if (command.textEnd() == in.end) {
        throw in.unclosed("missing close-bracket", open);
      }
      if (!command.words().isEmpty()) {
        commands.add(command);
      }
      if (in.source.charAt(command.textEnd()) == ']') {
        in.push(token(in.position));
        return null;
      }
    }
    current = new CommandConstruct(in, true);
    return current;
  }

  /** After an error, returns a token for the commands that were complete, or null if none was. */
  @Nullable Token completedPart() {
    return commands.isEmpty() ? null : token(commands.get(commands.size() - 1).end());
  }

  private Token token(int end) {
    List<ParsedCommand> script =
        commands.size() == 1 ? List.of(commands.get(0)) : List.copyOf(commands);
    return Token.command(in.source, open, end, script);
  }
}

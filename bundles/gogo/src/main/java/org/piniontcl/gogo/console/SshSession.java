package org.piniontcl.gogo.console;

import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.CommandSessionListener;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.piniontcl.repl.Screen;

/**
 * What Karaf's ssh server leaves undone. For {@code ssh host COMMAND} and {@code bin/client} it
 * prints no value, and it tells no running command that the connection has dropped.
 */
@Component(immediate = true)
public final class SshSession implements CommandSessionListener {
  /** The session variable with all that was typed, of which a command knows only its own part. */
  private static final String LINE = ".pinion.line";

  /** Whether the client has gone. It waits while output to a slow client does. */
  public static boolean hasDropped(CommandSession session) {
    // This flushes, which fails on a closed channel even with nothing to send.
    return session.getConsole().checkError();
  }

  public static boolean isOne(CommandSession session) {
    return session.get("javax.security.auth.Subject") != null
        && !Boolean.TRUE.equals(session.get("karaf.shell.local"));
  }

  /** Prints the running command's value if no shell will, and gives what is left to return. */
  public static @Nullable Object show(CommandSession session, @Nullable Object value) {
    if (value instanceof String text && runsOneLine(session) && Stage.current().isOutermost()) {
      session.getConsole().println(text);
      session.getConsole().flush();
      return null;
    }
    return value;
  }

  /** Whether a number that the command returns becomes the client's exit status, and only that. */
  static boolean takesValueAsStatus(CommandSession session, Stage stage) {
    if (!runsOneLine(session) || !stage.isOutermost()) {
      return false;
    }
    String line = String.valueOf(session.get(LINE));
    String own = stage.statement().text().strip();
    int start = line.indexOf(own);
    String rest = start < 0 ? line : line.substring(start + own.length());
    return !rest.contains("&&") && !rest.contains("||");
  }

  private static boolean runsOneLine(CommandSession session) {
    return isOne(session) && session.get(Screen.GOGO_VARIABLE) == null;
  }

  @Override
  public void beforeExecute(CommandSession session, CharSequence line) {
    if (Stage.current().process() == null && runsOneLine(session)) {
      session.put(LINE, line.toString());
    }
  }

  @Override
  public void afterExecute(CommandSession session, CharSequence line, Exception failure) {
    // The next line replaces this one.
  }

  @Override
  public void afterExecute(CommandSession session, CharSequence line, Object result) {
    // The next line replaces this one.
  }
}

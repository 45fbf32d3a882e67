package org.piniontcl.launcher;

import java.util.List;
import org.piniontcl.api.InterpFactory;

/** The {@code pinion} command. */
public final class Main {
  private static final int USAGE_STATUS = 2;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments)));
  }

  private static int run(List<String> arguments) {
    try {
      CommandLine line = CommandLine.parse(arguments);
      if (line.help()) {
        System.out.print(CommandLine.USAGE);
        return 0;
      }
      if (line.jit() != null) {
        System.setProperty("pinion.jit", line.jit());
      }
      if (line.profile() != null) {
        ProfileFile.check(line.profile());
      }
      return line.felix()
          ? EmbeddedFelix.run(line, arguments)
          : TclShell.run(InterpFactory.load(), line);
    } catch (LaunchException e) {
      System.err.println("pinion: " + e.getMessage());
      return USAGE_STATUS;
    }
  }
}

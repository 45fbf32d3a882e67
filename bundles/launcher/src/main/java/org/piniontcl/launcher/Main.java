package org.piniontcl.launcher;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code pinion} command. */
public final class Main {
  private static final int FAULT_STATUS = 1;
  private static final int USAGE_STATUS = 2;

  private Main() {}

  /** Exits even after a fault, since Felix's threads would keep the process alive. */
  public static void main(String[] arguments) {
    int status = FAULT_STATUS;
    try {
      status = run(List.of(arguments));
    } catch (LaunchException e) {
      status = USAGE_STATUS;
      complain(e.getMessage());
    } catch (RuntimeException | Error fault) {
      Throwable cause = fault.getCause();
      complain("internal error: " + fault + (cause == null ? "" : ": " + cause));
      if (Boolean.getBoolean("pinion.javaTraces")) {
        fault.printStackTrace(System.err);
      }
    } finally {
      System.exit(status);
    }
  }

  private static int run(List<String> arguments) throws LaunchException {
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
        : TclShell.run(ProviderList.loadFactory(), line);
  }

  private static void complain(@Nullable String message) {
    if (!Termination.isUnderWay()) {
      System.err.println("pinion: " + message);
    }
  }
}

package org.piniontcl.gogo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.gogo.console.ShellException;
import org.piniontcl.osgi.job.Job;
import org.piniontcl.profiler.Profile;
import org.piniontcl.profiler.Profiler;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** {@code tcl:profile}. */
@Component(
    service = Function.class,
    immediate = true,
    property = {
      CommandProcessor.COMMAND_SCOPE + "=tcl",
      CommandProcessor.COMMAND_FUNCTION + "=profile"
    })
public final class ProfileCommand extends GogoCommand {
  private static final String DESCRIPTION =
      "Samples a service or an evaluation for a while, and shows where its time goes.";
  private static final String PARAMETERS = "[--seconds N] [--output FILE] NAME-OR-ID";
  private static final String DEFAULT_SECONDS = "5";
  private static final long POLL_MILLIS = 20;

  private final Jobs jobs;

  @Activate
  public ProfileCommand(@Reference Jobs jobs) {
    super("tcl:profile", PARAMETERS, DESCRIPTION);
    this.jobs = jobs;
  }

  @Descriptor(DESCRIPTION)
  public @Nullable Object profile(
      CommandSession session, @Descriptor(PARAMETERS) Object... arguments) throws Exception {
    return perform(session, Arrays.asList(arguments));
  }

  @Override
  @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
    List<String> words = new ArrayList<>(Arguments.toTexts(arguments, session));
    String seconds = Objects.requireNonNullElse(takeOption(words, "--seconds"), DEFAULT_SECONDS);
    String output = takeOption(words, "--output");
    if (words.size() != 1 || words.get(0).startsWith("--")) {
      throw usage();
    } else if (!seconds.matches("[0-9]{1,6}(\\.[0-9]+)?")) {
      throw new ShellException("expected a number of seconds but got \"" + seconds + "\"");
    }
    Path file = output == null ? null : Arguments.toPath(output, session);
    Profile profile = sample(jobs.find(words.get(0)), (long) (Double.parseDouble(seconds) * 1e9));
    if (file == null) {
      return profile.table();
    }
    try {
      profile.write(file, words.get(0));
      return file.toString();
    } catch (IOException e) {
      // The samples took time to gather, so they are shown instead.
      throw new ShellException(
          PosixError.error("couldn't write \"" + file + "\"", e).getMessage()
              + "\n"
              + profile.table());
    }
  }

  private @Nullable String takeOption(List<String> words, String name) throws ShellException {
    int at = words.indexOf(name);
    if (at < 0) {
      return null;
    } else if (at == words.size() - 1) {
      throw usage();
    }
    words.remove(at);
    return words.remove(at);
  }

  /** It ends sooner if the job does. */
  private static Profile sample(Job job, long nanos) throws ShellException, InterruptedException {
    InterpInternals interp = job.interp();
    if (interp == null) {
      throw new ShellException("job " + job.id() + " is not running");
    }
    long start = System.nanoTime();
    Profiler profiler = Profiler.start(interp);
    try {
      while (System.nanoTime() - start < nanos && job.interp() == interp) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException controlC) {
      profiler.stop();
      throw controlC;
    }
    return profiler.stop();
  }
}

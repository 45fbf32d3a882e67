package org.piniontcl.gogo;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.osgi.job.Job;
import org.piniontcl.profiler.Profile;
import org.piniontcl.spi.interp.CallSampler;
import org.piniontcl.spi.interp.InterpInternals;

/** {@code tcl:jobs}. */
@Component(
    service = Function.class,
    immediate = true,
    property = {
      CommandProcessor.COMMAND_SCOPE + "=tcl",
      CommandProcessor.COMMAND_FUNCTION + "=jobs"
    })
public final class JobsCommand extends GogoCommand {
  private static final String DESCRIPTION =
      "Lists the script services, and the evaluations under way in all sessions.";
  private static final List<String> HEADINGS =
      List.of("Id", "Name", "State", "Owner", "Age", "CPU", "Procedure");

  private final Jobs jobs;

  @Activate
  public JobsCommand(@Reference Jobs jobs) {
    super("tcl:jobs", "", DESCRIPTION);
    this.jobs = jobs;
  }

  @Descriptor(DESCRIPTION)
  public @Nullable Object jobs(CommandSession session) throws Exception {
    return perform(session, List.of());
  }

  @Override
  @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
    if (!arguments.isEmpty()) {
      throw usage();
    }
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    jobs.list().forEach(job -> rows.add(rowOf(job)));
    String layout = "";
    for (int i = 0; i < HEADINGS.size() - 1; i++) {
      int column = i;
      layout +=
          "%-" + rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1) + "s  ";
    }
    return rows.stream().map(List::toArray).map((layout + "%s")::formatted).collect(joining("\n"));
  }

  private static List<String> rowOf(Job job) {
    Duration age = job.age();
    return List.of(
        Long.toString(job.id()),
        job.name().isEmpty() ? "-" : job.name(),
        job.state(),
        job.owner(),
        String.format(
            Locale.ROOT, "%d:%02d:%02d", age.toHours(), age.toMinutesPart(), age.toSecondsPart()),
        String.format(Locale.ROOT, "%.2fs", job.cpuTime().toMillis() / 1000.0),
        procedureOf(job));
  }

  private static String procedureOf(Job job) {
    InterpInternals interp = job.interp();
    if (interp == null) {
      return "-";
    }
    try (CallSampler sampler = interp.introspection().openSampler()) {
      CallSampler.Sample sample = sampler.sample();
      return sample == null ? "-" : Profile.procedureOf(sample);
    }
  }
}

package org.piniontcl.gogo.console;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/**
 * The running command's place in its pipeline, and in those of the commands that called it.
 *
 * @param process null if Java code, rather than Gogo, has called the command
 */
public record Stage(@Nullable Process process) {
  /** The commands that run others, which may be ours. */
  private static final Set<String> RUNNERS = Set.of("eval", "run", "shell", "source", "sh", "gosh");

  public static Stage current() {
    return new Stage(Process.Utils.current());
  }

  public Statement statement() {
    if (process == null) {
      return Statement.UNKNOWN;
    }
    List<Statement> stages = stagesOf(process.job());
    int index = process.job().processes().indexOf(process);
    return index >= 0 && index < stages.size() ? stages.get(index) : Statement.UNKNOWN;
  }

  /** Whether a standard stream is the console's, as far as this job and the outermost tell. */
  boolean isConsole(int descriptor) {
    if (process == null) {
      return true;
    }
    return process.isTty(descriptor)
        && jobs().stream()
            .skip(1)
            .allMatch(job -> job.processes().stream().allMatch(each -> each.isTty(descriptor)));
  }

  /** Whether that is certain: of the jobs between those two, Gogo tells nothing. */
  boolean isSurelyConsole(int descriptor) {
    return jobs().size() <= 1 && isConsole(descriptor);
  }

  /** Whether the shell itself gets the command's value, and no other command or variable does. */
  boolean isOutermost() {
    return process != null
        && isSurelyConsole(1)
        && !isInBackground()
        && !statement().isAssignment();
  }

  boolean isInBackground() {
    return jobs().stream().anyMatch(job -> job.status() == Job.Status.Background);
  }

  /** Two parts of one job run at once only in a pipeline, or in the background. */
  public boolean sharesPipelineWith(Stage other) {
    return !isInBackground()
        && !other.isInBackground()
        && !Collections.disjoint(jobs(), other.jobs());
  }

  /** Whether the input may come from a Tcl script, or from one of the published commands. */
  boolean mayFollowTcl(Predicate<String> isPublished) {
    if (process == null) {
      return false;
    }
    CommandSession session = process.job().session();
    List<Statement> earlier = new ArrayList<>();
    Job inner = null;
    for (Job job : jobs()) {
      List<Statement> stages = stagesOf(job);
      int own = inner == null ? job.processes().indexOf(process) : caller(stages, inner, session);
      earlier.addAll(stages.subList(0, Math.max(0, Math.min(own, stages.size()))));
      inner = job;
    }
    return earlier.stream().anyMatch(stage -> mayRunTcl(stage, session, isPublished));
  }

  /** Gogo does not tell which stage started a nested job, but the text nearly always does. */
  private static int caller(List<Statement> stages, Job nested, CommandSession session) {
    List<Integer> callers = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      Statement stage = stages.get(i);
      if (stage.nests() && stage.text().contains(nested.command())) {
        return i;
      }
      if (isVariable(stage.command(), session)) {
        callers.add(i);
      }
    }
    if (callers.size() > 1) {
      String wanted = bare(nested.command());
      callers.removeIf(i -> !bare(session.get(stages.get(i).command())).contains(wanted));
    }
    return callers.size() == 1 ? callers.get(0) : 0;
  }

  /** The text of a command or a closure, without what a closure's {@code toString} alters. */
  private static String bare(@Nullable Object code) {
    return String.valueOf(code).replaceAll("[\\s\\\\;]", "");
  }

  private static boolean mayRunTcl(
      Statement stage, CommandSession session, Predicate<String> isPublished) {
    String command = stage.command();
    String name = command.substring(command.indexOf(':') + 1);
    return stage.nests()
        || command.startsWith("tcl:")
        || command.startsWith("$")
        || RUNNERS.contains(name)
        || isPublished.test(name)
        || isVariable(command, session);
  }

  private static boolean isVariable(String name, CommandSession session) {
    return session.get(".variables") instanceof Collection<?> names && names.contains(name);
  }

  /** The command's own job, and then the outermost one. */
  private List<Job> jobs() {
    List<Job> jobs = new ArrayList<>();
    for (Job job = process == null ? null : process.job(); job != null; job = job.parent()) {
      jobs.add(job);
    }
    return jobs;
  }

  private static List<Statement> stagesOf(Job job) {
    return Statement.parse(job.command().toString());
  }
}

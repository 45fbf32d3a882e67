package org.piniontcl.gogo;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.gogo.console.ShellException;
import org.piniontcl.osgi.job.Job;
import org.piniontcl.osgi.service.ScriptServices;

/** The script services, and the evaluations under way in all sessions. */
@Component(service = Jobs.class)
public final class Jobs {
  private final ScriptServices services;
  private final Sessions sessions;

  @Activate
  public Jobs(@Reference ScriptServices services, @Reference Sessions sessions) {
    this.services = services;
    this.sessions = sessions;
  }

  List<Job> list() {
    return Stream.concat(services.list().stream(), sessions.jobs().stream()).toList();
  }

  /** A service whose name is a number comes before the job with that id. */
  Job find(String nameOrId) throws ShellException {
    Job service = services.find(nameOrId);
    if (service != null) {
      return service;
    }
    return list().stream()
        .filter(job -> nameOrId.equals(Long.toString(job.id())))
        .findFirst()
        .orElseThrow(
            () -> new ShellException("there is no job \"" + nameOrId + "\": see tcl:jobs"));
  }
}

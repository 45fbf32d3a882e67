package org.piniontcl.gogo;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.CommandToken;
import org.piniontcl.gogo.console.ShellException;
import org.piniontcl.osgi.service.ScriptService;
import org.piniontcl.osgi.service.ScriptServices;
import org.piniontcl.osgi.service.ServiceInterp;

/** Opens the interpreters of script services to the shell, and gives them {@code gogo}. */
@Component(service = ServiceShells.class, immediate = true)
public final class ServiceShells {
  private final BundleContext context;
  private final ScriptServices services;
  private final Map<ServiceInterp, ShellInterp> shells = new ConcurrentHashMap<>();

  @Activate
  public ServiceShells(BundleContext context, @Reference ScriptServices services) {
    this.context = context;
    this.services = services;
  }

  @Activate
  void activate() {
    services.setShell(run -> run.interp().turns().exclusively(() -> attachShell(run)));
  }

  @Deactivate
  void deactivate() {
    services.setShell(null);
    shells.forEach(
        (run, shell) -> {
          if (!shell.publications().names().isEmpty()) {
            run.restartWithShell();
          }
          shell.publications().close();
          run.interp()
              .post(() -> run.interp().findCommand("::gogo").ifPresent(CommandToken::delete));
        });
    shells.clear();
  }

  ShellInterp of(String name) throws ShellException {
    ScriptService service = services.find(name);
    if (service == null) {
      throw new ShellException("there is no service \"" + name + "\": see tcl:jobs");
    }
    ServiceInterp run = service.current();
    ShellInterp shell = run == null ? null : shells.get(run);
    if (shell == null) {
      throw new ShellException(name + " is not running: its state is " + service.state());
    }
    return shell;
  }

  private ServiceInterp attachShell(ServiceInterp run) {
    if (!run.interp().isClosed() && !shells.containsKey(run)) {
      shells.put(run, new ShellInterp(run.interp(), run.streams(), run, context));
      run.interp().onClose(() -> shells.remove(run));
    }
    return run;
  }
}

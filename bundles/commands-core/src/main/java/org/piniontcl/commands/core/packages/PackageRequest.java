package org.piniontcl.commands.core.packages;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.service.AutoloadedCommands;
import org.piniontcl.spi.service.PackageOffers;
import org.piniontcl.spi.service.SourceLog;

/** One {@code package require}, from choosing a version to checking what its script provided. */
final class PackageRequest {
  private final InterpInternals internals;
  private final PackageDatabase database;
  private final String name;
  private final Requirements requirements;

  PackageRequest(
      InterpInternals internals, PackageDatabase database, String name, Requirements requirements) {
    this.internals = internals;
    this.database = database;
    this.name = name;
    this.requirements = requirements;
  }

  Step require() throws TclException {
    database.find(name).setSeesOffers(true);
    Step work = require(true);
    PackageOffers.Watcher watcher = PackageOffers.of(internals).watcher();
    return watcher == null ? work : watcher.requiring(work);
  }

  /** The version that is present, if any; one that is not acceptable is an error. */
  @Nullable Value present() throws TclException {
    Version version = database.find(name).provided();
    if (version != null && !requirements.accept(version)) {
      throw failure(
          "version conflict for package \""
              + name
              + "\": have "
              + version
              + ", need"
              + requirements.describe(),
          "VERSIONCONFLICT");
    }
    return version == null ? null : Value.of(version.toString());
  }

  private Step require(boolean mayAskHandler) throws TclException {
    Value present = present();
    if (present != null) {
      return present;
    }
    KnownPackage known = database.find(name);
    if (known.loading() != null) {
      throw failure(
          "circular package dependency: attempt to provide "
              + name
              + " "
              + known.loading()
              + " requires "
              + name
              + requirements.describe(),
          "CIRCULARITY");
    }
    Candidate best = known.best(requirements, database.prefersLatest());
    if (best != null) {
      return load(best);
    }
    if (mayAskHandler && !database.unknownHandler().toString().isEmpty()) {
      return askHandler();
    }
    throw failure("can't find package " + name + requirements.describe(), "UNFOUND");
  }

  private Step askHandler() {
    // The default handler must work even where a script has replaced unknown.
    for (String word : database.unknownHandler().toString().split(" ", -1)) {
      AutoloadedCommands.of(internals).load(word);
    }
    List<Value> arguments = new ArrayList<>(requirements.words());
    arguments.add(0, Value.of(name));
    Value script = Value.of(database.unknownHandler() + " " + Value.list(arguments));
    return SourceLog.of(internals)
        .recording(new ArrayList<>(), Step.eval(script, EvalFlag.GLOBAL, EvalFlag.DIRECT))
        .then(
            (interp, outcome) -> {
              if (!outcome.isOk()) {
                throw errorFor(outcome, "").addContext("(\"package unknown\" script)");
              }
              return require(false);
            });
  }

  private Step load(Candidate candidate) {
    KnownPackage known = database.obtain(name);
    List<Value> files = new ArrayList<>();
    known.setLoading(candidate.version());
    known.setFiles(files);
    Step loading =
        candidate instanceof Candidate.Scripted scripted
            ? Step.eval(scripted.script(), EvalFlag.GLOBAL, EvalFlag.DIRECT)
            : internals
                .control()
                .inFrame(internals.globalFrame(), new Installation((Candidate.Offered) candidate));
    return SourceLog.of(internals)
        .recording(files, loading)
        .then((interp, outcome) -> finish(candidate.version(), outcome));
  }

  private Value finish(Version wanted, Outcome outcome) throws TclException {
    // Looked up anew, as the script may have forgotten the package.
    KnownPackage known = database.find(name);
    known.setLoading(null);
    Version provided = known.provided();
    if (outcome.isOk() && provided != null && provided.isSameAs(wanted)) {
      return Value.of(provided.toString());
    }
    known.withdraw();
    String failed = "attempt to provide package " + name + " " + wanted + " failed: ";
    TclException error;
    if (!outcome.isOk()) {
      error = errorFor(outcome, failed);
    } else if (provided == null) {
      error = failure(failed + "no version of package " + name + " provided", "UNPROVIDED");
    } else {
      error =
          failure(
              failed + "package " + name + " " + provided + " provided instead", "WRONGPROVIDE");
    }
    throw error.addContext("(\"package ifneeded " + name + " " + wanted + "\" script)");
  }

  private static TclException errorFor(Outcome outcome, String preamble) {
    return outcome.code() == Outcome.ERROR
        ? ((Completion) outcome).toException()
        : failure(preamble + "bad return code: " + outcome.code(), "BADRESULT");
  }

  private static TclException failure(String message, String reason) {
    return new TclException(message, "TCL", "PACKAGE", reason);
  }

  /** Loads what an extension offers. */
  private final class Installation extends Task {
    private final Candidate.Offered offered;

    Installation(Candidate.Offered offered) {
      this.offered = offered;
    }

    @Override
    public Step start(InterpInternals running) throws TclException {
      offered.offer().loader().load();
      database.obtain(name).provide(offered);
      return Value.empty();
    }
  }
}

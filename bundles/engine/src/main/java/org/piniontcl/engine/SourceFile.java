package org.piniontcl.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Completion;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Names;
import org.piniontcl.api.internal.PosixError;
import org.piniontcl.api.internal.ScriptReader;
import org.piniontcl.api.internal.Task;

/** The evaluation of a script file. */
final class SourceFile extends Activation {
  private static final int QUOTED_NAME_LIMIT = 150;

  final Value script;
  final Location location;
  private final Interpreter interp;
  private final Value name;
  private final boolean direct;
  private final Value previousName;

  SourceFile(Interpreter interp, Value name, String path, String text, boolean direct) {
    super(interp.trampoline.frame());
    this.interp = interp;
    this.name = name;
    this.script = Value.of(text);
    this.location = Location.ofFile(path, text);
    this.direct = direct;
    this.previousName = interp.inspector.scriptFile();
  }

  @Override
  Step begin() {
    interp.inspector.setScriptFile(name);
    return direct ? interp.steps.script(script, true) : interp.steps.eval(script, false);
  }

  @Override
  Step resume(Outcome outcome) {
    interp.trampoline.pop();
    interp.inspector.setScriptFile(previousName);
    if (outcome.code() == Outcome.RETURN) {
      return ((Completion) outcome).leaveLevel();
    }
    if (outcome.code() == Outcome.ERROR) {
      ((Completion) outcome).leaveFile(name.toString());
    }
    return outcome.within("file \"" + Names.abbreviate(name.toString(), QUOTED_NAME_LIMIT) + "\"");
  }

  /** Reads a file for {@link Interp#evalFile}, and evaluates it. */
  static final class Reading extends Task {
    private final Path file;
    private final @Nullable String encoding;

    Reading(Path file, @Nullable String encoding) {
      this.file = file;
      this.encoding = encoding;
    }

    @Override
    public Step start(Core core) throws TclException {
      Path directory = core.host().workingDirectory();
      Path path =
          file.getFileSystem() == directory.getFileSystem() ? directory.resolve(file) : file;
      String text = read(core.service(ScriptReader.class), path);
      Value name = Value.of(file.toString());
      return new SourceFile((Interpreter) core, name, path.normalize().toString(), text, true);
    }

    private String read(@Nullable ScriptReader reader, Path path) throws TclException {
      if (reader != null) {
        return reader.read(file, encoding);
      }
      if (encoding != null && !encoding.equals("utf-8")) {
        throw new TclException(
            "unknown encoding \"" + encoding + "\"", "TCL", "LOOKUP", "ENCODING", encoding);
      }
      try {
        return Files.readString(path).replace("\r\n", "\n");
      } catch (IOException unreadable) {
        throw PosixError.error("couldn't read file \"" + file + "\"", unreadable);
      }
    }
  }
}

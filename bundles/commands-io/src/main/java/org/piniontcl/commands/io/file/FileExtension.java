package org.piniontcl.commands.io.file;

import org.piniontcl.api.Installer;
import org.piniontcl.commands.io.encoding.SystemNames;
import org.piniontcl.commands.io.path.Mounts;
import org.piniontcl.commands.io.path.NameEncoding;
import org.piniontcl.commands.io.path.WorkingDirectory;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.ScriptReader;

/** {@code file}, {@code glob}, {@code cd}, {@code pwd}, {@code source} and {@code zipfs}. */
public final class FileExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    InterpInternals internals = InterpInternals.of(installer.interp());
    SourceCommand source = new SourceCommand(internals);
    internals.provide(ScriptReader.class, source);
    installer.onRemove(
        () -> {
          internals.provide(ScriptReader.class, null);
          internals.provide(NameEncoding.class, null);
          WorkingDirectory.release(internals);
        });
    installer.onRemove(() -> Mounts.release(internals));
    internals.provide(NameEncoding.class, new SystemNames(internals));
    installer.commands(source);
    installer.commands(new NameCommands(internals));
    installer.commands(new StatusCommands(internals));
    installer.commands(new AttributesCommand(internals));
    installer.commands(new CreationCommands(internals));
    installer.commands(new TransferCommands(internals));
    installer.commands(new GlobCommand(internals));
    installer.commands(new ZipCommands(internals));
  }
}

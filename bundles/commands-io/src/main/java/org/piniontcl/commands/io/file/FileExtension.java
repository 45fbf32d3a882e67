package org.piniontcl.commands.io.file;

import org.piniontcl.api.Installer;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.ScriptReader;
import org.piniontcl.api.internal.StandardExtension;

/** {@code file}, {@code glob}, {@code cd}, {@code pwd}, {@code source} and {@code zipfs}. */
public final class FileExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    Core core = Core.of(installer.interp());
    SourceCommand source = new SourceCommand(core);
    core.provide(ScriptReader.class, source);
    installer.onRemove(() -> core.provide(ScriptReader.class, null));
    installer.onRemove(() -> Mounts.release(core));
    installer.commands(source);
    installer.commands(new NameCommands(core));
    installer.commands(new StatusCommands(core));
    installer.commands(new AttributesCommand(core));
    installer.commands(new CreationCommands(core));
    installer.commands(new TransferCommands(core));
    installer.commands(new GlobCommand(core));
    installer.commands(new ZipCommands(core));
  }
}

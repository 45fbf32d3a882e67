package org.piniontcl.tls;

import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;

/** Offers the package {@code tls}. No other class of it is loaded until a script requires it. */
public final class TlsExtension implements Extension {
  @Override
  public void install(Installer installer) {
    installer.providePackage("tls", "1.7.22", new Contents());
  }

  /** A class, not a lambda, because linking one would slow every start-up. */
  private static final class Contents implements Extension {
    @Override
    public void install(Installer installer) throws TclException {
      ChannelCommands channels = new ChannelCommands();
      installer.commands(channels);
      installer.commands(new SocketCommands(channels));
      SocketCommands.setDefaultSocketCommand(installer.interp());
    }
  }
}

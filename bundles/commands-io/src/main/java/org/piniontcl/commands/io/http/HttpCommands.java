package org.piniontcl.commands.io.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Events;

/** What the packages {@code http} and {@code cookiejar} cannot do in Tcl. */
final class HttpCommands {
  /**
   * Looks a name up on another thread, and then has the event loop run the script. The JVM keeps
   * the answer, even a failure, so that a {@code socket} in the script does not block.
   */
  @TclCommand(value = "::tcl::http::resolve", safe = false)
  void resolve(InterpInternals interp, String host, Value script) throws TclException {
    Events events = interp.service(Events.class);
    if (events == null) {
      throw new TclException("the event loop is not installed", "TCL", "UNSUPPORTED");
    }
    Runnable lookUp =
        () -> {
          try {
            InetAddress.getAllByName(host);
          } catch (UnknownHostException unknown) {
            // The script's socket reports it.
          } finally {
            events.post(Step.eval(script));
          }
        };
    Thread thread = new Thread(null, lookUp, "pinion-resolve", 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
    thread.start();
  }

  /**
   * The rules for one top-level domain in the JVM's copy of the Public Suffix List. That is a zip
   * file with a member for each, whose lines are a byte for the kind of rule and then the rule.
   */
  @TclCommand(value = "::tcl::http::publicSuffixes", safe = false)
  List<Value> publicSuffixes(String topLevelDomain) throws TclException {
    Path list = Path.of(System.getProperty("java.home"), "lib/security/public_suffix_list.dat");
    try (ZipFile zip = new ZipFile(list.toFile())) {
      ZipEntry entry = zip.getEntry(topLevelDomain);
      if (entry == null) {
        return List.of();
      }
      try (InputStream in = zip.getInputStream(entry)) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.isEmpty())
            .map(line -> Value.of(line.substring(1)))
            .toList();
      }
    } catch (IOException unreadable) {
      throw PosixError.error(
          "no -domainfile is set, and couldn't read \"" + list + "\"", unreadable);
    }
  }
}

package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogReaderService;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.itests.osgi.churn.Faulty;

public class FaultLogIT extends InFelix {
  private static final String LOG = "org.osgi.service.log.LogReaderService";
  private static final Map<String, Class<?>> FAULTS =
      Map.of(
          "throws", NumberFormatException.class,
          "null", NullPointerException.class,
          "unlinked", NoClassDefFoundError.class);

  @Test
  public void faultNamesItsBundleAndLeavesItsTraceInTheLog() throws Exception {
    // Equinox has a log of its own. Felix gets one now, long after Pinion has started.
    if (context.getServiceReference(LOG) == null) {
      context.installBundle(new File(System.getProperty("log.bundle")).toURI().toString()).start();
    }
    BlockingQueue<LogEntry> entries = new LinkedBlockingQueue<>();
    service(LogReaderService.class)
        .addLogListener(
            entry -> {
              if (entry.getLoggerName().equals("org.piniontcl")) {
                entries.add(entry);
              }
            });
    Jar jar =
        new Jar("org.example.faulty")
            .header(Constants.BUNDLE_ACTIVATOR, Faulty.class.getName())
            .header(Constants.IMPORT_PACKAGE, "org.osgi.framework, org.piniontcl.api")
            .classes(Faulty.class);
    Bundle faulty = context.installBundle("faulty", jar.open());
    faulty.start();
    try (Interp interp = service(InterpFactory.class).create()) {
      for (String command : FAULTS.keySet()) {
        String message = error(interp, command);
        assertTrue(message, message.contains("\"" + command + "\" of bundle org.example.faulty"));
        LogEntry entry = entries.poll(60, TimeUnit.SECONDS);
        assertEquals(message, entry.getMessage());
        // A log may keep a copy of the exception, so as not to keep a bundle's classes.
        Throwable logged = entry.getException();
        assertTrue(logged.toString(), logged.toString().contains(FAULTS.get(command).getName()));
        assertTrue(logged.getStackTrace().length > 0);
      }
    }
  }
}

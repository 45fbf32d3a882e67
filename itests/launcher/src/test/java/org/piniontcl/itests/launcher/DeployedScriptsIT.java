package org.piniontcl.itests.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --deploy} does with scripts, where there is no shell. */
class DeployedScriptsIT {
  @Test
  void servicesAndModulesAreThereBeforeTheScriptAndStopAfterIt(@TempDir Path folder)
      throws Exception {
    Files.writeString(folder.resolve("shout-1.0.tm"), "proc shout text {string toupper $text}");
    Files.writeString(folder.resolve("voice.cfg"), "word = hello");
    Files.writeString(
        folder.resolve("voice.tcl"),
        """
        package require shout
        osgi::register org.piniontcl.api.Command shout {tcl.command say}
        osgi::onstop {puts bye}
        """);
    Files.writeString(
        folder.resolve("main.tcl"),
        "package require osgi; puts [say [dict get [osgi::config voice] word]]");
    assertEquals(
        new Run(0, "HELLO\n", "voice: started\nvoice: bye\nvoice: stopped\n"),
        Run.of(folder, "pinion --deploy . main.tcl"));
  }
}

package org.piniontcl.gogo.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.repl.Screen;

/** The console's input, never more than a line at a time: the lines after are Gogo's. */
final class ConsoleLines extends InputStream {
  private final InputStream keyboard;
  private final @Nullable Screen screen;
  private InputStream line = InputStream.nullInputStream();

  ConsoleLines(InputStream keyboard, @Nullable Screen screen) {
    this.keyboard = keyboard;
    this.screen = screen;
  }

  @Override
  public int read() throws IOException {
    if (screen == null) {
      return keyboard.read();
    }
    if (line.available() == 0) {
      line = edit(screen);
    }
    return line.read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = 0;
    for (int next = 0; count < length && next != '\n'; ) {
      next = read();
      if (next < 0) {
        return count == 0 ? -1 : count;
      }
      bytes[offset + count++] = (byte) next;
    }
    return count;
  }

  private static InputStream edit(Screen screen) throws InterruptedIOException {
    try {
      String text = screen.readLine();
      return new ByteArrayInputStream(text == null ? new byte[0] : (text + "\n").getBytes(UTF_8));
    } catch (InterruptedIOException e) {
      if (!Relay.isReleased()) {
        // The editor has taken Ctrl-C for itself, but it was meant for the script.
        screen.interrupt();
      }
      throw e;
    }
  }
}

package org.piniontcl.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import org.piniontcl.repl.Screen;

/** Standard output, of which the line editor is told so that it knows the prompt. */
final class ScreenOutput extends FileOutputStream {
  private final Screen screen;

  ScreenOutput(Screen screen) {
    super(FileDescriptor.out);
    this.screen = screen;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    super.write(bytes, offset, length);
    screen.noteOutput(bytes, offset, length);
  }
}

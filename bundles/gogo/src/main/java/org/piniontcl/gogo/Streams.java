package org.piniontcl.gogo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;

/** Where one command's input comes from and its output goes: the console, a pipe or a file. */
record Streams(InputStream in, PrintStream out, PrintStream err) {

  static Streams of(Process process) {
    return new Streams(process.in(), process.out(), process.err());
  }

  static Streams of(CommandSession session) {
    return new Streams(session.getKeyboard(), session.getConsole(), session.getConsole());
  }

  static Streams none() {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    return new Streams(InputStream.nullInputStream(), nowhere, nowhere);
  }

  Streams withAllInputRead() throws IOException {
    return new Streams(new ByteArrayInputStream(in.readAllBytes()), out, err);
  }
}

package org.piniontcl.commands.io.file;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.commands.io.encoding.Encodings;
import org.piniontcl.commands.io.encoding.Profile;
import org.piniontcl.commands.io.path.NativeNames;
import org.piniontcl.commands.io.path.PathResolver;
import org.piniontcl.commands.io.path.WorkingDirectory;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.LibraryFiles;
import org.piniontcl.spi.service.ScriptReader;
import org.piniontcl.spi.service.SourceLog;
import org.piniontcl.spi.text.Options;

/** {@code source}, and the reading of script files for the launcher and embedders. */
final class SourceCommand implements ScriptReader {
  private static final char END_OF_SCRIPT = 0x1a;
  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final long MAX_BYTES = 1L << 30;

  private final InterpInternals interp;

  SourceCommand(InterpInternals interp) {
    this.interp = interp;
  }

  @TclCommand(value = "source", safe = false)
  Step source(Words words) throws TclException {
    String encoding = null;
    switch (words.size()) {
      case 2 -> {}
      // Tcl's package loaders pass this, to keep a file out of `package files`.
      case 3 -> Options.exactIndex(words.get(1), "option", "-nopkg");
      case 4 -> {
        Options.exactIndex(words.get(1), "option", "-encoding");
        encoding = words.get(2).toString();
      }
      default -> throw words.wrongArgs(1, "?-encoding encoding? fileName");
    }
    Value file = words.get(words.size() - 1);
    String name = file.toString();
    LibraryFiles library = interp.service(LibraryFiles.class);
    Step builtIn = library == null ? null : library.source(name);
    if (builtIn != null) {
      return builtIn;
    }
    try {
      String script = decode(name, bytes(PathResolver.resolve(interp, name)), encoding);
      if (words.size() != 3) {
        SourceLog.of(interp).sourcing(file);
      }
      return interp.control().source(file, PathResolver.normalize(interp, name), script);
    } catch (IOException e) {
      throw PosixError.error(cannotRead(name), e);
    }
  }

  @Override
  public String read(Path file, @Nullable String encoding) throws TclException {
    String name = file.toString();
    Path working =
        file.isAbsolute() ? interp.host().workingDirectory() : WorkingDirectory.of(interp).path();
    try {
      boolean isNative = file.getFileSystem().equals(working.getFileSystem());
      return decode(name, bytes(isNative ? working.resolve(file) : file), encoding);
    } catch (IOException e) {
      throw PosixError.error(cannotRead(name), e);
    }
  }

  private static byte[] bytes(Path file) throws IOException {
    File plain = NativeNames.fileOf(file);
    long size = plain == null ? 0 : plain.length();
    if (plain != null && size > 0 && size <= MAX_BYTES) {
      // This has far less code to warm up than NIO, which is left to say what went wrong.
      try (InputStream in = new FileInputStream(plain)) {
        return in.readAllBytes();
      } catch (FileNotFoundException refused) {
        return Files.readAllBytes(file);
      }
    } else if (Files.size(file) > MAX_BYTES) {
      throw PosixError.EFBIG.exception();
    }
    return Files.readAllBytes(file);
  }

  private String decode(String name, byte[] bytes, @Nullable String encodingName)
      throws TclException {
    Encoding encoding = Encodings.of(interp).get(chooseEncoding(bytes, encodingName));
    Encoding.Conversion<String> decoded = encoding.decode(ByteBuffer.wrap(bytes), Profile.STRICT);
    String text = decoded.result();
    int end = text.indexOf(END_OF_SCRIPT);
    int start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    String script = text.substring(start, end < 0 ? text.length() : end);
    if (script.indexOf('\r') >= 0) {
      script = script.replace("\r\n", "\n").replace('\r', '\n');
    }
    // What follows the end of the script is data, which need not be text.
    if (decoded.failure() >= 0 && end < 0) {
      long line = script.chars().filter(c -> c == '\n').count() + 1;
      throw PosixError.EILSEQ.withMessage(
          cannotRead(name)
              + ": "
              + PosixError.EILSEQ.message()
              + (" (line " + line + " is not " + encoding.name())
              + "; name the file's encoding with -encoding)");
    }
    return script;
  }

  /** A byte order mark settles what the script's caller left open. */
  private static String chooseEncoding(byte[] bytes, @Nullable String named) {
    if (bytes.length >= 2 && (named == null || named.equals("utf-16"))) {
      int mark = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
      if (mark == 0xfeff || mark == 0xfffe) {
        return mark == 0xfeff ? "utf-16be" : "utf-16le";
      }
    }
    return named == null ? "utf-8" : named;
  }

  private static String cannotRead(String name) {
    return "couldn't read file \"" + name + "\"";
  }
}

package org.piniontcl.commands.io.path;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * Converts between a script's file names and paths. The JDK does so in an encoding that is fixed
 * when it starts, and loses what that lacks. But a path on Unix holds any bytes, and they can be
 * put in and got out by way of a URI.
 */
public final class NativeNames {
  private static final boolean NAMES_ARE_BYTES = File.separatorChar == '/';
  private static final boolean JDK_USES_UTF_8 =
      "UTF-8".equals(System.getProperty("sun.jnu.encoding"));

  /** What the JDK reads for a byte that it cannot decode. */
  private static final char REPLACEMENT = 0xFFFD;

  private NativeNames() {}

  /** The path that the name spells, in the file system of another path. */
  public static Path pathOf(InterpInternals interp, Path beside, String name) throws IOException {
    NameEncoding encoding = encodingUnlessJdkServes(interp, beside, name);
    try {
      if (encoding == null) {
        return beside.getFileSystem().getPath(name);
      } else if (name.indexOf(0) < 0) {
        return pathOf(encoding, name);
      }
    } catch (InvalidPathException | IOException unspellable) {
      // Both come to the same.
    }
    throw new IOException("filename is invalid on this platform");
  }

  private static Path pathOf(NameEncoding encoding, String name) throws IOException {
    StringBuilder uri = new StringBuilder("file://");
    for (String component : name.split("/", -1)) {
      if (!component.isEmpty()) {
        uri.append('/')
            .append(HexFormat.of().withPrefix("%").formatHex(encoding.encode(component)));
      }
    }
    Path absolute = Path.of(URI.create(uri.toString()));
    return name.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
  }

  /** The name by which a script knows the path. */
  public static String nameOf(InterpInternals interp, Path path) {
    String name = path.toString();
    NameEncoding encoding = encodingUnlessJdkServes(interp, path, name);
    return encoding == null ? FileNames.slashed(name) : encoding.decode(bytesOf(path));
  }

  /** The bytes of a path of the default file system on Unix. */
  public static byte[] bytesOf(Path path) {
    String name = path.toString();
    if (isAscii(name)) {
      return name.getBytes(StandardCharsets.US_ASCII);
    }
    String uri = Path.of("/").resolve(path).toUri().getRawPath();
    int end = uri.length() - (uri.endsWith("/") ? 1 : 0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = path.isAbsolute() ? 0 : 1; i < end; i += uri.charAt(i) == '%' ? 3 : 1) {
      bytes.write(
          uri.charAt(i) == '%' ? HexFormat.fromHexDigits(uri, i + 1, i + 3) : uri.charAt(i));
    }
    return bytes.toByteArray();
  }

  /** The same file for {@code java.io}, or null if that cannot name it. */
  public static @Nullable File fileOf(Path path) {
    return path.getFileSystem() == FileSystems.getDefault()
            && path.toString().indexOf(REPLACEMENT) < 0
        ? path.toFile()
        : null;
  }

  public static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable NameEncoding encodingUnlessJdkServes(
      InterpInternals interp, Path path, String name) {
    if (isAscii(name) || !NAMES_ARE_BYTES || path.getFileSystem() != FileSystems.getDefault()) {
      return null;
    }
    NameEncoding encoding = interp.service(NameEncoding.class);
    return encoding == null || (JDK_USES_UTF_8 && encoding.isUtf8() && isWellFormed(name))
        ? null
        : encoding;
  }

  private static boolean isWellFormed(String name) {
    return name.codePoints()
        .noneMatch(c -> c == REPLACEMENT || Character.getType(c) == Character.SURROGATE);
  }
}

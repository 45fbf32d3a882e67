package org.piniontcl.commands.io.encoding;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.commands.io.encoding.Encoding.Conversion;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** The subcommands of {@code encoding}. */
final class EncodingCommands {
  private record Request(
      Encoding encoding, Profile profile, @Nullable Value failVariable, Value data) {}

  @TclCommand("encoding convertfrom")
  static String convertFrom(InterpInternals interp, Words words) throws TclException {
    Request request = parse(interp, words);
    BytesValue bytes = BytesValue.from(request.data);
    Conversion<String> conversion =
        request.encoding.decode(ByteBuffer.wrap(bytes.array(), 0, bytes.length()), request.profile);
    int failure = conversion.failure();
    if (!report(interp, request, failure)) {
      throw illegal("byte sequence starting at index %d: '\\x%02X'", request.data, failure);
    }
    return conversion.result();
  }

  @TclCommand("encoding convertto")
  static Value convertTo(InterpInternals interp, Words words) throws TclException {
    Request request = parse(interp, words);
    String text = request.data.toString();
    Conversion<byte[]> conversion = request.encoding.encode(text, request.profile);
    int failure = conversion.failure() < 0 ? -1 : text.codePointCount(0, conversion.failure());
    if (!report(interp, request, failure)) {
      throw illegal("character at index %d: 'U+%06X'", request.data, failure);
    }
    return BytesValue.wrap(conversion.result());
  }

  @TclCommand(value = "encoding dirs", safe = false)
  static Value dirs(InterpInternals interp, Optional<Value> dirList) throws TclException {
    Encodings encodings = Encodings.of(interp);
    if (dirList.isPresent()) {
      try {
        encodings.setDirectories(dirList.get().asList());
      } catch (TclException notList) {
        String message = "expected directory list but got \"" + dirList.get() + "\"";
        throw new TclException(message, "TCL", "OPERATION", "ENCODING", "BADPATH");
      }
    }
    return Value.list(encodings.directories());
  }

  @TclCommand("encoding names")
  static Value names(InterpInternals interp) {
    return ListValue.ofStrings(Encodings.of(interp).names());
  }

  @TclCommand("encoding profiles")
  static Value profiles() {
    return ListValue.ofStrings(Arrays.stream(Profile.values()).map(Profile::tclName).toList());
  }

  @TclCommand(value = "encoding system", safe = false)
  static String system(InterpInternals interp, Optional<String> encoding) throws TclException {
    Encodings encodings = Encodings.of(interp);
    if (encoding.isEmpty()) {
      return encodings.system().name();
    }
    encodings.setSystem(
        encoding.get().isEmpty() ? Encoding.LATIN_1 : encodings.get(encoding.get()));
    return "";
  }

  @TclCommand("encoding user")
  static String user(InterpInternals interp) {
    return Encodings.of(interp).user().name();
  }

  private static Request parse(InterpInternals interp, Words words) throws TclException {
    int last = words.size() - 1;
    if (last < 1) {
      throw wrongArgs(words);
    }
    Profile profile = Profile.STRICT;
    Value failVariable = null;
    for (int i = 1; i < last - 1; i += 2) {
      int option = Options.index(words.get(i), "option", "-profile", "-failindex");
      if (i + 2 == last) {
        throw wrongArgs(words);
      } else if (option == 0) {
        profile = Profile.named(words.get(i + 1).toString());
      } else {
        failVariable = words.get(i + 1);
      }
    }
    Encodings encodings = Encodings.of(interp);
    Encoding encoding =
        last == 1 ? encodings.system() : encodings.named(words.get(last - 1).toString());
    return new Request(encoding, profile, failVariable, words.get(last));
  }

  private static TclException wrongArgs(Words words) {
    String full =
        words.wrongArgs(1, "?-profile profile? ?-failindex var? encoding data").getMessage();
    String brief = words.wrongArgs(1, "data").outcome().value().toString();
    return new TclException(
        full + " or " + brief.substring(brief.indexOf('"')), "TCL", "WRONGARGS");
  }

  /** Sets the variable of {@code -failindex}, and tells whether the command is to succeed. */
  private static boolean report(InterpInternals interp, Request request, int failure)
      throws TclException {
    if (request.failVariable != null) {
      interp.setVariable(request.failVariable.toString(), Value.of(failure));
    }
    return request.failVariable != null || failure < 0;
  }

  private static TclException illegal(String description, Value data, int index) {
    String message =
        String.format(Locale.ROOT, description, index, Strings.codePointAt(data, index));
    return new TclException(
        "unexpected " + message, "TCL", "ENCODING", "ILLEGALSEQUENCE", Integer.toString(index));
  }
}

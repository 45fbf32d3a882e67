package org.piniontcl.commands.io.posix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.StringValue;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.posix.Terminal;
import org.piniontcl.spi.text.Options;

/** The options of a channel on a terminal or a serial port. */
public final class TerminalOptions {
  private static final String[] LISTED = {"-closemode", "-inputmode", "-mode", "-xchar"};
  private static final String[] READABLE = {
    "-closemode", "-inputmode", "-mode", "-queue", "-ttystatus", "-winsize", "-xchar"
  };
  private static final String[] SETTABLE = {
    "-closemode", "-inputmode", "-mode", "-handshake", "-timeout", "-ttycontrol", "-xchar"
  };
  private static final String[] CLOSE_MODES = {"default", "discard", "drain"};
  private static final String[] INPUT_MODES = {"normal", "password", "raw", "reset"};
  private static final Pattern MODE =
      Pattern.compile("\\s*(\\d{1,9}),(.),(\\d{1,9}),(\\d{1,9})\\s*");

  private final Terminal terminal;
  private String closeMode = "default";
  private boolean resetsAtClose;
  private long timeoutMillis = Long.MAX_VALUE;

  public TerminalOptions(Terminal terminal) {
    this.terminal = terminal;
  }

  public static List<String> names(boolean settable) {
    return List.of(settable ? SETTABLE : READABLE);
  }

  /** How long a blocking read waits for input. */
  public long timeoutMillis() {
    return timeoutMillis;
  }

  /** Names and values in turn. */
  public List<Value> all() throws TclException {
    List<Value> all = new ArrayList<>();
    for (String name : LISTED) {
      Collections.addAll(all, Value.of(name), Objects.requireNonNull(get(name)));
    }
    return all;
  }

  /** The value, or null if there is no such option. */
  public @Nullable Value get(String name) throws TclException {
    int index = Options.find(name, READABLE);
    try {
      return index < 0 ? null : read(READABLE[index]);
    } catch (IOException failure) {
      throw PosixError.error("couldn't read " + READABLE[index] + " of the terminal", failure);
    }
  }

  private Value read(String option) throws IOException {
    return switch (option) {
      case "-closemode" -> Value.of(closeMode);
      case "-inputmode" -> Value.of(terminal.inputMode().name().toLowerCase(Locale.ROOT));
      case "-mode" -> {
        Terminal.Mode mode = terminal.mode();
        yield Value.of(
            mode.baud() + "," + mode.parity() + "," + mode.dataBits() + "," + mode.stopBits());
      }
      case "-queue" -> {
        Terminal.Queued queued = terminal.queued();
        yield Value.list(Value.of(queued.input()), Value.of(queued.output()));
      }
      case "-ttystatus" -> inputLines();
      case "-winsize" -> {
        Terminal.Size size = terminal.size();
        yield Value.list(Value.of(size.columns()), Value.of(size.rows()));
      }
      default -> {
        Terminal.FlowCharacters flow = terminal.flowCharacters();
        yield Value.list(
            StringValue.ofCodePoint(flow.resume()), StringValue.ofCodePoint(flow.pause()));
      }
    };
  }

  private Value inputLines() {
    Map<String, Value> lines = new LinkedHashMap<>();
    for (Terminal.ControlLine line :
        EnumSet.range(Terminal.ControlLine.CTS, Terminal.ControlLine.DCD)) {
      try {
        lines.put(line.name(), Value.of(terminal.isRaised(line)));
      } catch (IOException noSuchLines) {
        lines.put(line.name(), Value.of(false));
      }
    }
    return Value.dict(lines);
  }

  /** Gives false if there is no such option. */
  public boolean set(String name, Value value) throws TclException {
    int index = Options.find(name, SETTABLE);
    if (index < 0) {
      return false;
    }
    String option = SETTABLE[index];
    try {
      switch (option) {
        case "-closemode" -> closeMode = choose(option, value, CLOSE_MODES);
        case "-inputmode" -> setInputMode(choose(option, value, INPUT_MODES));
        case "-mode" -> setMode(value.toString());
        case "-handshake" -> setHandshake(value.toString().toUpperCase(Locale.ROOT));
        case "-timeout" -> {
          terminal.setTimeout(value.asInt());
          timeoutMillis = Math.max(0, value.asInt());
        }
        case "-ttycontrol" -> setOutputLines(value.asList());
        default -> setFlowCharacters(value.asList());
      }
      return true;
    } catch (IOException failure) {
      throw PosixError.error("couldn't set " + option + " of the terminal", failure);
    }
  }

  private static String choose(String option, Value value, String[] modes) throws TclException {
    int index = Options.find(value.toString().toLowerCase(Locale.ROOT), modes);
    if (index < 0) {
      throw badValue(
          "bad mode \"" + value + "\" for " + option + ": must be " + Options.alternatives(modes));
    }
    return modes[index];
  }

  private void setInputMode(String mode) throws IOException {
    resetsAtClose = !mode.equals("reset");
    if (resetsAtClose) {
      terminal.setInputMode(Terminal.InputMode.valueOf(mode.toUpperCase(Locale.ROOT)));
    } else {
      terminal.reset();
    }
  }

  private void setMode(String text) throws IOException, TclException {
    Matcher fields = MODE.matcher(text);
    requireOfMode(fields.matches(), ": should be baud,parity,data,stop");
    char parity = fields.group(2).charAt(0);
    int dataBits = Integer.parseInt(fields.group(3));
    int stopBits = Integer.parseInt(fields.group(4));
    requireOfMode("noems".indexOf(parity) >= 0, " parity: should be n, o, e, m, or s");
    requireOfMode(dataBits >= 5 && dataBits <= 8, " data: should be 5, 6, 7, or 8");
    requireOfMode(stopBits == 1 || stopBits == 2, " stop: should be 1 or 2");
    terminal.setMode(
        new Terminal.Mode(Integer.parseInt(fields.group(1)), parity, dataBits, stopBits));
  }

  private static void requireOfMode(boolean valid, String fault) throws TclException {
    if (!valid) {
      throw new TclException("bad value for -mode" + fault, "TCL", "VALUE", "SERIALMODE");
    }
  }

  private void setHandshake(String type) throws IOException, TclException {
    switch (type) {
      case "NONE", "RTSCTS", "XONXOFF" -> terminal.setHandshake(Terminal.Handshake.valueOf(type));
      case "DTRDSR" ->
          throw new TclException(
              "-handshake DTRDSR not supported for this platform", "TCL", "UNSUPPORTED");
      default ->
          throw badValue(
              "bad value for -handshake: must be one of xonxoff, rtscts, dtrdsr or none");
    }
  }

  private void setOutputLines(List<Value> pairs) throws TclException {
    if (pairs.size() % 2 != 0) {
      throw badValue("bad value for -ttycontrol: should be a list of signal,value pairs");
    }
    for (int i = 0; i < pairs.size(); i += 2) {
      String line = pairs.get(i).toString().toUpperCase(Locale.ROOT);
      if (!List.of("DTR", "RTS", "BREAK").contains(line)) {
        throw badValue(
            "bad signal \"" + pairs.get(i) + "\" for -ttycontrol: must be DTR, RTS or BREAK");
      }
      try {
        terminal.setRaised(Terminal.ControlLine.valueOf(line), pairs.get(i + 1).asBoolean());
      } catch (IOException noSuchLines) {
        // A pseudo-terminal that stands in for a port has none, and Tcl lets that pass.
      }
    }
  }

  private void setFlowCharacters(List<Value> pair) throws IOException, TclException {
    if (pair.size() != 2 || !isOneByte(pair.get(0)) || !isOneByte(pair.get(1))) {
      throw new TclException(
          "bad value for -xchar: should be a list of two elements with each a single 8-bit"
              + " character",
          "TCL",
          "VALUE",
          "XCHAR");
    }
    terminal.setFlowCharacters(
        new Terminal.FlowCharacters(
            pair.get(0).toString().charAt(0), pair.get(1).toString().charAt(0)));
  }

  private static boolean isOneByte(Value character) {
    return character.toString().length() == 1 && character.toString().charAt(0) <= 0xFF;
  }

  private static TclException badValue(String message) {
    return new TclException(message, "TCL", "OPERATION", "FCONFIGURE", "VALUE");
  }

  /** Does what {@code -closemode} and {@code -inputmode} ask of a close. */
  public void beforeClose() {
    try {
      if (closeMode.equals("drain")) {
        terminal.drain();
      } else if (closeMode.equals("discard")) {
        terminal.discard();
      }
      if (resetsAtClose) {
        terminal.reset();
      }
    } catch (IOException hungUp) {
      // A terminal that has gone needs no tidying.
    }
  }
}

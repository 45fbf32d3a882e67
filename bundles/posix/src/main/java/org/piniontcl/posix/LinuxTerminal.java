package org.piniontcl.posix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.posix.Terminal;

/** A terminal, through the kernel's own {@code struct termios}: those of C libraries differ. */
final class LinuxTerminal implements Terminal {
  private static final int TCGETS = 0x5401;
  private static final int TCSETSW = 0x5403;
  private static final int TIOCOUTQ = 0x5411;
  private static final int TIOCGWINSZ = 0x5413;
  private static final int TIOCMGET = 0x5415;
  private static final int TIOCMBIS = 0x5416;
  private static final int TIOCMBIC = 0x5417;
  private static final int FIONREAD = 0x541B;
  private static final int TIOCSBRK = 0x5427;
  private static final int TIOCCBRK = 0x5428;
  private static final int TCIOFLUSH = 2;

  // Offsets in the structure: four words of flags, and some of the control characters.
  private static final int INPUT = 0;
  private static final int OUTPUT = 4;
  private static final int CONTROL = 8;
  private static final int LOCAL = 12;
  private static final int VTIME = 22;
  private static final int VMIN = 23;
  private static final int VSTART = 25;
  private static final int VSTOP = 26;
  private static final int TERMIOS_BYTES = 36;

  // Input flags.
  private static final int IGNBRK = 01;
  private static final int BRKINT = 02;
  private static final int PARMRK = 010;
  private static final int ISTRIP = 040;
  private static final int INLCR = 0100;
  private static final int IGNCR = 0200;
  private static final int ICRNL = 0400;
  private static final int IXON = 02000;
  private static final int IXANY = 04000;
  private static final int IXOFF = 010000;

  // Control flags.
  private static final int CBAUDEX = 010000;
  private static final int CBAUD = CBAUDEX | 017;
  private static final int CSIZE = 060;
  private static final int CSIZE_SHIFT = 4;
  private static final int CSTOPB = 0100;
  private static final int CREAD = 0200;
  private static final int PARENB = 0400;
  private static final int PARODD = 01000;
  private static final int CMSPAR = 1 << 30;
  private static final int CRTSCTS = 1 << 31;
  private static final int PARITY = PARENB | PARODD | CMSPAR;

  // Local flags.
  private static final int ISIG = 01;
  private static final int ICANON = 02;
  private static final int ECHO = 010;
  private static final int ECHONL = 0100;
  private static final int IEXTEN = 0100000;

  private static final int FEWEST_DATA_BITS = 5;
  private static final String PARITY_LETTERS = "neosm";
  private static final List<Integer> PARITY_FLAGS =
      List.of(0, PARENB, PARENB | PARODD, PARENB | CMSPAR, PARITY);

  /** The speeds, by their codes. Those from the sixteenth on have CBAUDEX, and count from 1. */
  private static final int[] BAUDS = {
    0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400, 57600,
    115200, 230400, 460800, 500000, 576000, 921600, 1000000, 1152000, 1500000, 2000000, 2500000,
    3000000, 3500000, 4000000
  };

  private static final int LAST_PLAIN_SPEED = 15;

  private final LinuxDescriptor descriptor;
  private final ByteBuffer initial;

  private LinuxTerminal(LinuxDescriptor descriptor) throws IOException {
    this.descriptor = descriptor;
    initial = settings();
  }

  static @Nullable Terminal of(LinuxDescriptor descriptor) {
    try {
      return new LinuxTerminal(descriptor);
    } catch (IOException notATerminal) {
      return null;
    }
  }

  @Override
  public Mode mode() throws IOException {
    int flags = settings().getInt(CONTROL);
    int speed = (flags & CBAUD & ~CBAUDEX) + ((flags & CBAUDEX) == 0 ? 0 : LAST_PLAIN_SPEED);
    return new Mode(
        BAUDS[speed],
        PARITY_LETTERS.charAt(Math.max(0, PARITY_FLAGS.indexOf(flags & PARITY))),
        FEWEST_DATA_BITS + ((flags & CSIZE) >> CSIZE_SHIFT),
        (flags & CSTOPB) == 0 ? 1 : 2);
  }

  @Override
  public void setMode(Mode mode) throws IOException {
    int speed = 0;
    for (int i = 1; i < BAUDS.length; i++) {
      speed = Math.abs(BAUDS[i] - mode.baud()) < Math.abs(BAUDS[speed] - mode.baud()) ? i : speed;
    }
    int flags =
        (speed <= LAST_PLAIN_SPEED ? speed : CBAUDEX | (speed - LAST_PLAIN_SPEED))
            | PARITY_FLAGS.get(PARITY_LETTERS.indexOf(mode.parity()))
            | (mode.dataBits() - FEWEST_DATA_BITS) << CSIZE_SHIFT
            | (mode.stopBits() == 2 ? CSTOPB : 0);
    apply(change(settings(), CONTROL, CBAUD | PARITY | CSIZE | CSTOPB, flags));
  }

  @Override
  public InputMode inputMode() throws IOException {
    int flags = settings().getInt(LOCAL);
    if ((flags & ICANON) == 0) {
      return InputMode.RAW;
    }
    return (flags & ECHO) == 0 ? InputMode.PASSWORD : InputMode.NORMAL;
  }

  /** Output is left as it is, so that a newline still returns the cursor in raw mode. */
  @Override
  public void setInputMode(InputMode mode) throws IOException {
    ByteBuffer settings = settings();
    if (mode == InputMode.RAW) {
      change(settings, INPUT, IGNBRK | BRKINT | PARMRK | ISTRIP | INLCR | IGNCR | ICRNL | IXON, 0);
      change(settings, LOCAL, ISIG | ICANON | ECHO | ECHONL | IEXTEN, 0);
      settings.put(VMIN, (byte) 1).put(VTIME, (byte) 0);
    } else {
      change(settings, INPUT, 0, BRKINT | ICRNL | IXON);
      change(settings, LOCAL, ECHO, ISIG | ICANON | ECHONL | (mode == InputMode.NORMAL ? ECHO : 0));
    }
    apply(settings);
  }

  @Override
  public void makeTransparent() throws IOException {
    ByteBuffer settings = settings().putInt(INPUT, IGNBRK).putInt(OUTPUT, 0).putInt(LOCAL, 0);
    apply(change(settings, CONTROL, 0, CREAD).put(VMIN, (byte) 1).put(VTIME, (byte) 0));
  }

  @Override
  public void reset() throws IOException {
    apply(initial);
  }

  @Override
  public void setHandshake(Handshake handshake) throws IOException {
    int software = IXON | IXOFF | IXANY;
    ByteBuffer settings = settings();
    change(settings, INPUT, software, handshake == Handshake.XONXOFF ? software : 0);
    apply(change(settings, CONTROL, CRTSCTS, handshake == Handshake.RTSCTS ? CRTSCTS : 0));
  }

  @Override
  public FlowCharacters flowCharacters() throws IOException {
    ByteBuffer settings = settings();
    return new FlowCharacters(
        (char) (settings.get(VSTART) & 0xFF), (char) (settings.get(VSTOP) & 0xFF));
  }

  @Override
  public void setFlowCharacters(FlowCharacters characters) throws IOException {
    apply(settings().put(VSTART, (byte) characters.resume()).put(VSTOP, (byte) characters.pause()));
  }

  @Override
  public void setTimeout(int millis) throws IOException {
    long tenths = millis <= 0 ? 0 : Math.max(1, Math.min(0xFF, (millis + 50L) / 100));
    apply(settings().put(VMIN, (byte) 0).put(VTIME, (byte) tenths));
  }

  @Override
  public boolean isRaised(ControlLine line) throws IOException {
    return (ask(TIOCMGET, Integer.BYTES).getInt(0) & bitOf(line)) != 0;
  }

  @Override
  public void setRaised(ControlLine line, boolean raised) throws IOException {
    int raise = line == ControlLine.BREAK ? TIOCSBRK : TIOCMBIS;
    int lower = line == ControlLine.BREAK ? TIOCCBRK : TIOCMBIC;
    control(raised ? raise : lower, structure(Integer.BYTES).putInt(0, bitOf(line)));
  }

  private static int bitOf(ControlLine line) {
    return switch (line) {
      case BREAK -> 0;
      case DTR -> 0x002;
      case RTS -> 0x004;
      case CTS -> 0x020;
      case DCD -> 0x040;
      case RING -> 0x080;
      case DSR -> 0x100;
    };
  }

  @Override
  public Size size() throws IOException {
    ByteBuffer size = ask(TIOCGWINSZ, 4 * Short.BYTES);
    return new Size(size.getChar(Short.BYTES), size.getChar(0));
  }

  @Override
  public Queued queued() throws IOException {
    return new Queued(
        ask(FIONREAD, Integer.BYTES).getInt(0), ask(TIOCOUTQ, Integer.BYTES).getInt(0));
  }

  @Override
  public void drain() throws IOException {
    Libc.checked(Libc.tcdrain(descriptor.number()));
  }

  @Override
  public void discard() throws IOException {
    Libc.checked(Libc.tcflush(descriptor.number(), TCIOFLUSH));
  }

  private ByteBuffer settings() throws IOException {
    return ask(TCGETS, TERMIOS_BYTES);
  }

  private void apply(ByteBuffer settings) throws IOException {
    control(TCSETSW, settings);
  }

  private static ByteBuffer change(ByteBuffer settings, int word, int cleared, int set) {
    return settings.putInt(word, (settings.getInt(word) & ~cleared) | set);
  }

  private ByteBuffer ask(int request, int size) throws IOException {
    ByteBuffer answer = structure(size);
    control(request, answer);
    return answer;
  }

  private void control(int request, ByteBuffer argument) throws IOException {
    Libc.checked(Libc.ioctl(descriptor.number(), request, argument.array()));
  }

  private static ByteBuffer structure(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
  }
}

package org.piniontcl.spi.posix;

import java.io.IOException;

/** The settings of a terminal or a serial port. It lasts as long as its descriptor. */
public interface Terminal {
  /** What the terminal does with typed keys. */
  enum InputMode {
    NORMAL,
    PASSWORD,
    RAW
  }

  /** How each end tells the other to pause. */
  enum Handshake {
    NONE,
    RTSCTS,
    XONXOFF
  }

  /** The control lines of a serial port. The first three are outputs. */
  enum ControlLine {
    DTR,
    RTS,
    BREAK,
    CTS,
    DSR,
    RING,
    DCD
  }

  /**
   * The speed and framing.
   *
   * @param parity the initial of none, odd, even, mark or space
   */
  record Mode(int baud, char parity, int dataBits, int stopBits) {}

  /** In characters. */
  record Size(int columns, int rows) {}

  /** The bytes that wait in the system's buffers. */
  record Queued(int input, int output) {}

  /** The characters of {@link Handshake#XONXOFF}. */
  record FlowCharacters(char resume, char pause) {}

  Mode mode() throws IOException;

  /** Takes the nearest speed that the system has. */
  void setMode(Mode mode) throws IOException;

  InputMode inputMode() throws IOException;

  void setInputMode(InputMode mode) throws IOException;

  /** Has every byte pass unchanged in both directions, as a serial port needs. */
  void makeTransparent() throws IOException;

  /** Brings back the settings that it had when this object was made. */
  void reset() throws IOException;

  void setHandshake(Handshake handshake) throws IOException;

  FlowCharacters flowCharacters() throws IOException;

  void setFlowCharacters(FlowCharacters characters) throws IOException;

  /** Has a read give up after this long without input. */
  void setTimeout(int millis) throws IOException;

  boolean isRaised(ControlLine line) throws IOException;

  void setRaised(ControlLine line, boolean raised) throws IOException;

  Size size() throws IOException;

  Queued queued() throws IOException;

  /** Waits until the output has been sent. */
  void drain() throws IOException;

  /** Drops the input and output that wait in the system's buffers. */
  void discard() throws IOException;
}

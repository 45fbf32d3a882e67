package org.piniontcl.commands.io.channel;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.commands.io.device.ByteQueue;
import org.piniontcl.commands.io.device.Translation;
import org.piniontcl.commands.io.encoding.Encoder;
import org.piniontcl.commands.io.encoding.Encoding;
import org.piniontcl.spi.host.PosixError;

/** The output side of a channel. Its buffer holds encoded bytes that no device has seen. */
public final class ChannelWriter {
  /** When output leaves the buffer, besides when that is full. */
  enum Buffering {
    FULL,
    LINE,
    NONE
  }

  /** How much is encoded at a time, so that a long string needs no long buffer. */
  private static final int SLICE = 8192;

  private final Channel channel;
  private final ByteQueue buffer = new ByteQueue();
  private Encoder encoder;
  private Translation translation;
  private Buffering buffering = Buffering.FULL;

  /** Whether the buffer holds the end of a line that was just written. */
  private boolean holdsNewline;

  ChannelWriter(Channel channel, Encoding encoding, Translation translation) {
    this.channel = channel;
    this.encoder = encoding.newEncoder();
    this.translation = translation;
  }

  void setEncoding(Encoding encoding) {
    finishEncoding();
    encoder = encoding.newEncoder();
  }

  public Translation translation() {
    return translation;
  }

  void setTranslation(Translation newTranslation) {
    translation = newTranslation;
  }

  Buffering buffering() {
    return buffering;
  }

  void setBuffering(Buffering newBuffering) {
    buffering = newBuffering;
  }

  public int buffered() {
    return buffer.size();
  }

  void write(Value text, boolean newline) throws IOException, TclException {
    holdsNewline = false;
    if (text instanceof BytesValue bytes && passesBytes()) {
      append(bytes.array(), bytes.length());
    } else if (buffering == Buffering.LINE && !newline) {
      String string = text.toString();
      int lastLine = string.lastIndexOf('\n') + 1;
      append(string.substring(0, lastLine));
      holdsNewline = lastLine > 0;
      append(string.substring(lastLine));
    } else {
      append(text.toString());
    }
    if (newline) {
      append("\n");
      holdsNewline = true;
    }
    if (buffering == Buffering.NONE || (buffering == Buffering.LINE && holdsNewline)) {
      flush();
    }
  }

  /** Writes bytes as they are, whatever the encoding and translation are. */
  void writeRaw(byte[] bytes) throws IOException, TclException {
    append(bytes, bytes.length);
    if (buffering != Buffering.FULL) {
      flush();
    }
  }

  private boolean passesBytes() {
    return channel.encoding() == Encoding.LATIN_1
        && translation == Translation.LF
        && buffering != Buffering.LINE;
  }

  private void append(byte[] bytes, int length) throws IOException, TclException {
    for (int at = 0; at < length; ) {
      int count = Math.min(SLICE, length - at);
      buffer.add(bytes, at, count);
      at += count;
      emitFullBuffers();
    }
  }

  private void append(String lines) throws IOException, TclException {
    String text = translation == Translation.LF ? lines : lines.replace("\n", translation.newline);
    for (int at = 0; at < text.length(); ) {
      ByteBuffer room = room(Math.min(SLICE, text.length() - at) + Encoder.MAX_BYTES);
      at = encoder.encode(text, at, text.length(), room, channel.profile());
      buffer.added(room.position() - buffer.end());
      if (encoder.failed()) {
        throw PosixError.EILSEQ.exception();
      }
      emitFullBuffers();
    }
  }

  /** Ends the shift state of an encoding that has one. */
  void finishEncoding() {
    ByteBuffer room = room(Encoder.MAX_BYTES);
    encoder.finish(room);
    buffer.added(room.position() - buffer.end());
  }

  private ByteBuffer room(int size) {
    buffer.reserve(size);
    return ByteBuffer.wrap(buffer.array(), buffer.end(), size);
  }

  private void emitFullBuffers() throws IOException, TclException {
    while (buffer.size() >= channel.bufferSize()) {
      emit(channel.bufferSize());
      holdsNewline = false;
    }
  }

  void flush() throws IOException, TclException {
    emit(buffer.size());
  }

  /** Hands bytes down. After an error the rest is dropped, or every later write would fail too. */
  private void emit(int count) throws IOException, TclException {
    try {
      channel.emit(buffer.array(), buffer.start(), count);
      buffer.skip(count);
    } catch (IOException | TclException failure) {
      buffer.clear();
      throw failure;
    }
  }
}

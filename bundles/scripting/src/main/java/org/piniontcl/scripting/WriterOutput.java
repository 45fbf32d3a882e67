package org.piniontcl.scripting;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Takes bytes in UTF-8 for one of the context's writers. */
final class WriterOutput extends OutputStream {
  private final CharsetDecoder decoder =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private volatile @Nullable Writer writer;

  /** The start of a character whose other bytes are yet to come. */
  private ByteBuffer unfinished = ByteBuffer.allocate(0);

  void writeTo(@Nullable Writer target) {
    writer = target;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer input = ByteBuffer.allocate(unfinished.remaining() + length);
    input.put(unfinished).put(bytes, offset, length).flip();
    CharBuffer text = CharBuffer.allocate(input.remaining());
    decoder.decode(input, text, false);
    unfinished = input;
    Writer target = writer;
    if (target != null) {
      target.write(text.array(), 0, text.position());
      target.flush();
    }
  }
}

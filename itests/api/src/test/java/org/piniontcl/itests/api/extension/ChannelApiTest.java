package org.piniontcl.itests.api.extension;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.piniontcl.api.Channel;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Transform;
import org.piniontcl.api.Value;

/** Channels that Java code finds, makes, transforms and moves. */
@Timeout(30)
class ChannelApiTest {
  private final Interp interp = Interp.create();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @TempDir private Path folder;

  /** Drops dots from the input, doubles the output, and signs off. */
  private static class Odd implements Transform {
    @Override
    public int read(ByteChannel below, ByteBuffer into) throws IOException {
      ByteBuffer one = ByteBuffer.allocateDirect(1);
      int count = below.read(one);
      if (count <= 0 || one.get(0) == '.') {
        return Math.min(count, 0);
      } else if (one.get(0) == '!') {
        throw new IOException("no shouting");
      }
      into.put(one.get(0));
      return 1;
    }

    @Override
    public void write(ByteChannel below, ByteBuffer bytes) throws IOException {
      below.write(bytes.duplicate());
      below.write(bytes);
    }

    @Override
    public void close(ByteChannel below) throws IOException {
      below.write(bytes("bye"));
    }
  }

  @AfterEach
  void close() {
    interp.close();
  }

  private static ByteBuffer bytes(String text) {
    return ByteBuffer.wrap(text.getBytes(ISO_8859_1));
  }

  private Channel offer(Channel channel) throws TclException {
    interp.setVariable("c", Value.of(channel.name()));
    return channel;
  }

  private Channel streams(String input) throws TclException {
    return offer(interp.createChannel(new ByteArrayInputStream(input.getBytes(ISO_8859_1)), out));
  }

  private String result(String script) {
    try {
      return interp.eval(script).toString();
    } catch (TclException error) {
      return error.getMessage();
    }
  }

  @Test
  void javaAndScriptsShareTheBuffers() throws TclException {
    Channel channel = streams("line\r\n\u00ff\r\n");
    assertEquals("line", result("fconfigure $c -translation {auto crlf}; puts $c a; gets $c"));
    ByteBuffer rest = ByteBuffer.allocate(9);
    assertEquals(3, channel.read(rest));
    assertEquals(bytes("\u00ff\r\n"), rest.flip());
    assertEquals(-1, channel.read(rest.clear()));
    channel.write(bytes("\u00ff\n"));
    channel.close();
    assertEquals("a\r\n\u00ff\n", out.toString(ISO_8859_1));
    assertThrows(TclException.class, channel::flush);
  }

  @Test
  void aChannelHasOnlyTheSidesThatItWasGiven() throws TclException {
    String name = offer(interp.createChannel(null, out)).name();
    assertEquals("channel \"" + name + "\" wasn't opened for reading", result("gets $c"));
    assertThrows(IllegalArgumentException.class, () -> interp.createChannel(null, null));
    TclException missing = assertThrows(TclException.class, () -> interp.channel("x"));
    assertEquals("can not find channel named \"x\"", missing.getMessage());
  }

  @Test
  void seekableBytesCanSeek() throws Exception {
    Path file = Files.writeString(folder.resolve("digits"), "0123456789");
    ByteChannel bytes = Files.newByteChannel(file, StandardOpenOption.READ);
    offer(interp.createChannel(bytes));
    assertEquals("789 {}", result("seek $c -3 end; list [read $c] [close $c]"));
    assertFalse(bytes.isOpen());
  }

  @Test
  void otherBytesHaveEventsAndWriteWhileAReadWaits() throws Exception {
    int port =
        interp
            .eval(
                """
            proc echo {s args} {fileevent $s readable "fileevent $s readable {}; puts $s \\[gets $s]; close $s"}
            lindex [fconfigure [socket -server echo -myaddr 127.0.0.1 0] -sockname] 2
            """)
            .asInt();
    SocketChannel socket =
        SocketChannel.open(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), port));
    offer(interp.createChannel(socket));
    interp.eval("fconfigure $c -blocking 0; fileevent $c readable {set line [gets $c]}; update");
    assertEquals("hello", result("puts $c hello; flush $c; vwait line; close $c; set line"));
  }

  @Test
  void aTransformChangesBothDirectionsUntilItIsPopped() throws TclException {
    streams("a..b\n!c.d").push(new Odd());
    assertEquals("ab", result("puts -nonewline $c x; flush $c; gets $c"));
    assertEquals("error reading \"stream0\": no shouting", result("gets $c"));
    assertEquals("c.d", result("chan pop $c; puts -nonewline $c y; flush $c; read $c"));
    assertEquals("xxbyey", out.toString(ISO_8859_1));
  }

  @Test
  void aFaultInATransformFailsItsOwnChannelAndNotTheEventLoop() throws TclException {
    streams("a")
        .push(
            new Odd() {
              @Override
              public boolean hasBufferedInput() {
                throw new IllegalStateException("confused");
              }
            });
    String error =
        result("fileevent $c readable {catch {gets $c} why; close $c}; vwait why; set why");
    assertTrue(error.startsWith("error reading \"stream0\"") && error.endsWith("confused"), error);
  }

  @Test
  void aFaultInClosingAStreamIsTheChannelsError() throws TclException {
    InputStream stubborn =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public void close() {
            throw new IllegalStateException("stubborn");
          }
        };
    offer(interp.createChannel(stubborn, null));
    assertEquals("POSIX", result("catch {close $c}; lindex $errorCode 0"));
  }

  @Test
  void outputThatASlowStreamHasAcceptedOutlastsTheInterpreter() throws TclException {
    OutputStream slow =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            try {
              Thread.sleep(50);
            } catch (InterruptedException e) {
              throw new InterruptedIOException();
            }
            out.write(b);
          }
        };
    offer(interp.createChannel(null, slow));
    interp.eval("fconfigure $c -blocking 0; puts -nonewline $c last; close $c");
    interp.close();
    assertEquals("last", out.toString(ISO_8859_1));
  }

  @Test
  void aDetachedChannelWorksInAnotherInterpreter() throws TclException {
    try (Interp other = Interp.create()) {
      String taken = other.eval("lindex [chan pipe] 0").toString();
      Channel channel =
          interp.channel(
              result("lassign [chan pipe] r w; puts $w 1\\n2; flush $w; gets $r; set r"));
      Channel.Detached detached = channel.detach();
      assertEquals("", result("chan names $r"));
      String name = detached.attachTo(other).name();
      assertNotEquals(taken, name);
      other.setVariable("r", Value.of(name));
      interp.eval("puts $w 3; close $w");
      assertEquals(
          "2\n3\n",
          other
              .eval("fileevent $r readable {set all [read $r]; close $r}; vwait all; set all")
              .toString());
      assertThrows(TclException.class, () -> detached.attachTo(interp));
    }
  }

  @Test
  void closingADetachedChannelWritesWhatItHolds() throws TclException {
    Channel channel = streams("");
    channel.write(bytes("kept"));
    channel.detach().close();
    assertEquals("kept", out.toString(ISO_8859_1));
  }

  @Test
  void whatNeedsItsInterpreterCannotLeave() throws TclException {
    interp.eval("proc h args {list initialize finalize watch read}; chan create read h");
    assertEquals(
        "channel \"rc0\" cannot leave its interpreter",
        assertThrows(TclException.class, interp.channel("rc0")::detach).getMessage());
    assertEquals(
        "channel is shared",
        assertThrows(TclException.class, interp.channel("stdout")::detach).getMessage());
  }
}

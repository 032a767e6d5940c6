package io.paneltwin;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A host on a pty, and {@code run} on its other end. */
public final class PtyHost {
  public final SerialPort port;
  private final BlockingQueue<Byte> received = new LinkedBlockingQueue<>();

  public PtyHost() throws IOException {
    this(true);
  }

  /** Returns a host that never reads. */
  public static PtyHost deaf() throws IOException {
    return new PtyHost(false);
  }

  private PtyHost(boolean listens) throws IOException {
    Needs.linux();
    port = SerialPort.newPty(warning -> {});
    if (!listens) {
      return;
    }
    port.readInto(
        (bytes, offset, length) ->
            IntStream.range(offset, offset + length).forEach(i -> received.add(bytes[i])));
  }

  /** Starts a module with a file as its framebuffer. */
  public Running run(Path folder, String... more) throws IOException {
    Stream<String> args =
        Stream.of(
            "run", "--serial", port.path(), "--framebuffer", "fb", "--no-gpio", "--store", "store");
    return new Running(folder, Stream.concat(args, Stream.of(more)).toArray(String[]::new));
  }

  public void send(byte[] bytes) throws IOException {
    for (int done = 0; done < bytes.length; ) {
      done += port.write(bytes, done, bytes.length - done, true);
    }
  }

  public void exchange(String sent, String expected) throws IOException, InterruptedException {
    send(hex(sent));
    byte[] reply = new byte[hex(expected).length];
    for (int i = 0; i < reply.length; i++) {
      reply[i] = received.take();
    }
    assertThat(hex(reply)).isEqualTo(hex(hex(expected)));
  }

  /**
   * Sends numbered DWIN frames, a batch at a time, and holds their replies to be all there and in
   * order.
   */
  public void count(int frames, String between) throws IOException, InterruptedException {
    for (int batch = 0; batch < frames; batch += 100) {
      exchange(
          IntStream.range(batch, batch + 100)
              .mapToObj(i -> between + frame("C0 0000" + words(i)) + frame("C2 0000 0001"))
              .collect(Collectors.joining()),
          IntStream.range(batch, batch + 100)
              .mapToObj(i -> frame("C2" + words(i)))
              .collect(Collectors.joining()));
    }
  }

  public static Shot framebuffer(Path folder, int width, int height) throws IOException {
    ShortBuffer file =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("fb")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asShortBuffer();
    short[] pixels = new short[width * height];
    assertThat(file.remaining()).isEqualTo(pixels.length);
    file.get(pixels);
    return new Shot(new Bitmap(new Size(width, height), pixels));
  }
}

package io.paneltwin.device;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class OutboxTest {
  private final ByteArrayOutputStream wire = new ByteArrayOutputStream();
  private final CountDownLatch reading = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final AtomicInteger dropped = new AtomicInteger();

  /** Takes three bytes at once, and the rest only when the host starts to read. */
  private final Outbox outbox =
      new Outbox(
          "test",
          new Outbox.Wire() {
            @Override
            public int write(byte[] bytes, int offset, int length, boolean wait)
                throws IOException {
              try {
                if (wait) {
                  reading.await();
                }
              } catch (InterruptedException e) {
                throw new IOException(e);
              }
              int count = wait ? length : Math.min(length, 3);
              wire.write(bytes, offset, count);
              return count;
            }

            @Override
            public void close() {
              closed.countDown();
            }
          },
          dropped::incrementAndGet);

  private byte[] drain() throws InterruptedException {
    reading.countDown();
    outbox.finish();
    closed.await();
    return wire.toByteArray();
  }

  @Test
  void aHostThatDoesNotReadLosesWholeMessagesAndBlocksNobody() throws InterruptedException {
    byte[] message = new byte[1000];
    for (int i = 0; i < 1000; i++) {
      Arrays.fill(message, (byte) i);
      outbox.send(message, 0, message.length);
    }
    byte[] received = drain();
    assertThat(dropped.get()).isBetween(1, 800);
    assertThat(received).hasSize((1000 - dropped.get()) * 1000);
    assertThat(IntStream.range(0, received.length)).allMatch(i -> received[i] == (byte) (i / 1000));
  }

  @Test
  void anActionRunsBetweenTheBytesBeforeAndAfterIt() throws InterruptedException {
    outbox.send("before".getBytes(US_ASCII), 0, 6);
    outbox.afterSent(() -> wire.write('|'));
    outbox.send("after".getBytes(US_ASCII), 0, 5);
    assertThat(drain()).asString(US_ASCII).isEqualTo("before|after");
  }
}

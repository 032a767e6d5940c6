package io.paneltwin.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Streams;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.GatedChip;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.Hex;
import io.paneltwin.remote.WatchedFirmware;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** A module whose loop runs on real threads, while the test moves its clock and gates its flash. */
final class RunningModule implements AutoCloseable {
  final GatedChip chip = new GatedChip();
  final List<String> log = new CopyOnWriteArrayList<>();
  final FlashStore flash = FlashStore.open(chip, log::add);
  final Loop loop;
  final WatchedFirmware firmware;
  private final AtomicLong time = new AtomicLong();
  private final Dialect dialect;
  private final CompletableFuture<Void> ended;

  /** One caller's lane. */
  final class Line {
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    final Port port;

    private Line(Caller caller) {
      port =
          loop.inbox()
              .open(
                  Inbox.NETWORK_LANE,
                  (bytes, offset, length) -> heard.add(Hex.of(bytes, offset, offset + length)),
                  link -> firmware.connect(link, caller));
    }

    /** Sends each body in the dialect's frame, all in one chunk. */
    void send(String... bodies) throws InterruptedException {
      raw(Streams.joined(Stream.of(bodies).map(body -> Streams.framed(dialect, body)).toList()));
    }

    void raw(String hex) throws InterruptedException {
      raw(Bytes.hex(hex));
    }

    private void raw(byte[] bytes) throws InterruptedException {
      port.receive(bytes, 0, bytes.length);
    }

    /** Returns the replies since the last call, once all that can be done has been. */
    List<String> replies() {
      settle();
      List<String> replies = new ArrayList<>();
      heard.drainTo(replies);
      return replies;
    }

    /** Waits for so many replies. */
    List<String> await(int count) throws InterruptedException {
      List<String> replies = new ArrayList<>();
      while (replies.size() < count) {
        replies.add(heard.take());
      }
      return replies;
    }
  }

  RunningModule(String dialectName) throws IOException {
    dialect = Streams.named(dialectName);
    loop = new Loop(time::get);
    Board board = BareBoard.of(loop, () -> 0, flash, log::add);
    firmware = new WatchedFirmware(dialect.powerOn(board, new Settings()));
    flash.setWaiting(firmware.watched(loop.waiting()));
    ended = CompletableFuture.runAsync(loop::run, job -> new Thread(job).start());
  }

  /** Connects a caller, and drops what the module says by itself at first. */
  Line line(String name) {
    Line line = new Line(new Caller(name, true, true));
    pass(1000);
    line.replies();
    return line;
  }

  void pass(long millis) {
    time.addAndGet(millis * Timers.MILLISECOND);
    settle();
  }

  /** Returns once all that came before has been handled, or is waiting for flash. */
  void settle() {
    time.incrementAndGet();
    CompletableFuture<Boolean> reached = new CompletableFuture<>();
    assertThat(loop.inbox().post(() -> reached.complete(true))).isTrue();
    CompletableFuture.anyOf(reached, ended).join();
    time.incrementAndGet();
  }

  @Override
  public void close() {
    loop.stop();
    ended.join();
  }
}

package io.paneltwin.app.listen;

import io.paneltwin.capture.script.ScriptWriter;
import io.paneltwin.device.Uart;
import io.paneltwin.runtime.Clock;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns what two ports hear into one script. Until the rate is known it holds back what came at the
 * rate on trial, so that the frames that prove it are recorded too. It is given no way to send.
 * Thread-safe.
 */
final class Tap {
  /**
   * Where the results go.
   *
   * @param rateKnown is told once, before the script's first line
   */
  record Output(Consumer<String> lines, IntConsumer rateKnown, Supplier<LocalDateTime> calendar) {}

  @SuppressWarnings("ArrayRecordComponent") // Bursts are never compared.
  private record Burst(long nanos, boolean fromHost, byte[] bytes) {}

  private final Clock clock;
  private final Output output;
  private final List<Burst> held = new ArrayList<>();
  private @Nullable BaudSearch search;
  private @Nullable ScriptWriter script;
  private long hostBytes;
  private long moduleBytes;
  private long discarded;

  /** Without {@code baud}, the ports must be at the first of {@link BaudSearch#RATES}. */
  Tap(Uart ports, @Nullable Integer baud, Clock clock, Output output) {
    this.clock = clock;
    this.output = output;
    if (baud == null) {
      search = new BaudSearch(ports, clock.nanos());
    } else {
      output.rateKnown.accept(baud);
    }
  }

  synchronized void hear(boolean fromHost, byte[] bytes, int offset, int length) {
    Burst burst =
        new Burst(clock.nanos(), fromHost, Arrays.copyOfRange(bytes, offset, offset + length));
    if (search == null) {
      write(burst);
      return;
    }
    held.add(burst);
    if (fromHost && search.hear(burst.bytes, burst.nanos)) {
      output.rateKnown.accept(search.rate());
      search = null;
      held.forEach(this::write);
      held.clear();
    }
  }

  /** Keeps the search going; to be called every few milliseconds. */
  synchronized void tick() {
    if (search != null && search.moveOn(clock.nanos())) {
      discarded = discarded();
      held.clear();
    }
  }

  synchronized boolean isSearching() {
    return search != null;
  }

  synchronized long hostBytes() {
    return hostBytes;
  }

  /** Counts the host's bytes that came at a rate that was not proved. */
  synchronized long discarded() {
    return discarded
        + held.stream().filter(Burst::fromHost).mapToLong(each -> each.bytes.length).sum();
  }

  synchronized String status() {
    return search != null
        ? "trying " + search.rate() + " baud"
        : hostBytes + " bytes from the host and " + moduleBytes + " from the module";
  }

  private void write(Burst burst) {
    if (script == null) {
      script = new ScriptWriter(output.lines, burst.nanos, output.calendar.get());
    }
    script.timeIs(burst.nanos);
    if (burst.fromHost) {
      script.host(burst.bytes, 0, burst.bytes.length);
      hostBytes += burst.bytes.length;
    } else {
      script.module(burst.bytes, 0, burst.bytes.length);
      moduleBytes += burst.bytes.length;
    }
  }
}

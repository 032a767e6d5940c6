package io.paneltwin.app.listen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.SerialLines;
import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Flags;
import io.paneltwin.device.SerialLine;
import io.paneltwin.project.Causes;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.runtime.Clock;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A run of {@code listen}: its ports, its file and its end. Each line is written at once. */
@API(status = INTERNAL)
public final class Recording {
  private static final long TICK_MILLIS = 20;

  private final @Nullable Path file;
  private final Settings settings;
  private final Terminal terminal;
  private final Clock clock = Clock.system();
  private final Diagnostics warnings;
  private final List<SerialLine> ports = new ArrayList<>();
  private OutputStream out = OutputStream.nullOutputStream();
  private volatile boolean rateKnown;
  private volatile @Nullable IOException failure;
  private boolean ended;

  private Recording(@Nullable Path file, Settings settings, Terminal terminal) {
    this.file = file;
    this.settings = settings;
    this.terminal = terminal;
    warnings = new Diagnostics(clock, terminal::log, false);
  }

  /** Records to a file, or without one to stdout, and returns the exit code. */
  public static int run(@Nullable Path file, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    return new Recording(file, settings, terminal).run();
  }

  private int run() throws IOException, InterruptedException {
    Integer baud = settings.find(LineSettings.BAUD);
    open(baud == null ? BaudSearch.RATES.get(0) : baud);
    Tap tap =
        new Tap(
            rate -> ports.forEach(port -> port.setBaud(rate)),
            baud,
            clock,
            new Tap.Output(
                this::write, this::begin, () -> LocalDateTime.now(ZoneId.systemDefault())));
    Thread onSignal = new Thread(() -> Runtime.getRuntime().halt(end(tap)), "stop");
    Runtime.getRuntime().addShutdownHook(onSignal);
    for (SerialLine port : ports) {
      boolean host = port.equals(ports.get(0));
      port.readInto((bytes, offset, length) -> tap.hear(host, bytes, offset, length));
    }
    terminal.log(
        "listening on "
            + String.join(" and ", ports.stream().map(SerialLine::path).toList())
            + (baud == null ? ", and looking for the baud rate; make the host talk" : "")
            + ". Ctrl-C stops.");
    long last = clock.nanos() + settings.get(Flags.SECONDS, Integer.MAX_VALUE) * Timers.SECOND;
    String shown = "";
    while (clock.nanos() < last && failure == null) {
      Thread.sleep(TICK_MILLIS);
      tap.tick();
      if (file != null && !tap.status().equals(shown)) {
        shown = tap.status();
        terminal.status(shown);
      }
    }
    Runtime.getRuntime().removeShutdownHook(onSignal);
    int exit = end(tap);
    IOException failed = failure;
    if (failed != null) {
      throw cannotWrite(failed);
    }
    return exit;
  }

  private void open(int baud) throws IOException {
    Path host = settings.find(Flags.SERIAL);
    Path module = settings.find(Flags.SERIAL_BACK);
    if (host == null) {
      throw new IOException("listen needs --serial, the port that is wired to the host's TX");
    }
    if (host.equals(module)) {
      throw new IOException("--serial-back needs a port of its own, wired to the module's TX");
    }
    if (file != null && Files.isRegularFile(file) && Files.size(file) > 0) {
      throw new IOException(file + " exists, and a recording is never overwritten");
    }
    for (Path port : module == null ? List.of(host) : List.of(host, module)) {
      ports.add(SerialLines.open(port, baud, settings, this::warn));
    }
    try {
      out = file == null ? out : Files.newOutputStream(file);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /** Framing errors, and rates that an adapter lacks, are what a search is bound to meet. */
  private void warn(String message) {
    if (rateKnown || !message.contains("baud")) {
      warnings.warn(message);
    }
  }

  private void begin(int baud) {
    rateKnown = true;
    write("# Recorded by paneltwin listen at " + baud + " baud. \"# <\" marks the module's bytes.");
    if (settings.find(LineSettings.BAUD) == null) {
      terminal.log("found " + baud + " baud; restart the host now to record how it starts");
    }
  }

  private synchronized void write(String line) {
    if (ended || failure != null) {
      return;
    }
    if (file == null) {
      terminal.print(line);
      return;
    }
    if (settings.isOn(Flags.TRACE)) {
      terminal.log(line);
    }
    try {
      out.write((line + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Returns the exit code: 1 if nothing of the host's was recorded. */
  private int end(Tap tap) {
    close();
    if (tap.isSearching() && tap.discarded() > 0) {
      terminal.log(
          "heard "
              + tap.discarded()
              + " bytes, but no frames at any rate that was tried; give --baud to record them as"
              + " they are, and check that the levels are not RS-232's");
    } else if (tap.hostBytes() == 0) {
      terminal.log(
          "heard nothing from the host; check that its TX goes to the RX of "
              + ports.get(0).path()
              + ", and that the grounds are joined");
    } else {
      terminal.log("recorded " + tap.status());
    }
    return tap.hostBytes() > 0 ? 0 : 1;
  }

  private synchronized void close() {
    ended = true;
    try {
      out.close();
    } catch (IOException e) {
      failure = e;
    }
  }

  private IOException cannotWrite(IOException cause) {
    return new IOException("cannot write " + file + ": " + Causes.of(cause), cause);
  }
}

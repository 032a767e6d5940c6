package io.paneltwin.fuzz;

import io.paneltwin.Streams;
import io.paneltwin.device.Link;
import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.Receiver;
import io.paneltwin.flash.FaultyChip;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.pages.format.Json;
import io.paneltwin.project.ImportReport;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** A {@link Bench} as the console and MQTT reach it. All runs on the caller's thread. */
public final class BenchHandle implements ModuleHandle {
  private static final Map<Dialect, FaultyChip> CHIPS = new HashMap<>();

  private final MemorySurface screen = new MemorySurface(Bench.SCREEN);
  private final Dialect dialect;
  private final Bench bench;

  /** Switches on a module with the dialect's usual project. */
  public BenchHandle(String name) throws IOException {
    dialect = Streams.named(name);
    if (!CHIPS.containsKey(dialect)) {
      CHIPS.put(dialect, Streams.rig(dialect, Bench.SCREEN.width(), Bench.SCREEN.height()).chip);
    }
    bench = new Bench(CHIPS.get(dialect)).start(dialect);
    screen.update(() -> {});
  }

  @Override
  public boolean post(Consumer<Firmware> action) {
    bench.act(action).pass(6);
    return true;
  }

  @Override
  public Receiver connect(Caller caller, Link replies) {
    Firmware.Session[] session = new Firmware.Session[1];
    post(firmware -> session[0] = firmware.connect(replies, caller));
    return (bytes, offset, length) -> post(firmware -> session[0].receive(bytes, offset, length));
  }

  @Override
  public MemorySurface screen() {
    return screen;
  }

  @Override
  public Map<String, Object> status() {
    return Json.object("dialect", dialect.name());
  }

  @Override
  public Dialect dialect() {
    return dialect;
  }

  @Override
  public Diagnostics diagnostics() {
    return bench.diagnostics;
  }

  @Override
  public FlashStore flash() {
    return bench.flash;
  }

  @Override
  public void watch(Watcher watcher) {
    bench.diagnostics.listen(watcher);
  }

  @Override
  public void install(Path project, ImportReport report) {
    throw new AssertionError("a caller who must not write has started an import");
  }
}

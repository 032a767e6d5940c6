package io.paneltwin.remote.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.Touch;
import io.paneltwin.pages.format.Json;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.runtime.Firmware;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The screen's pixels and the module's state out; touches and keys in. */
final class ScreenRoutes {
  private static final long POLL_MILLIS = 200;
  private static final byte[] NONE = {};

  private final ModuleHandle module;

  /** Used again, as garbage of this size soon costs a full collection, which stops the module. */
  private final AtomicReference<byte[]> spare = new AtomicReference<>(NONE);

  /** Gives one request the spare buffer, or a new one if that is taken or too small. */
  private final class Loan implements IntFunction<ByteBuffer> {
    private int length;

    @Override
    public ByteBuffer apply(int needed) {
      length = needed;
      byte[] bytes = spare.getAndSet(NONE);
      return ByteBuffer.wrap(bytes.length < needed ? new byte[needed] : bytes);
    }
  }

  ScreenRoutes(ModuleHandle module) {
    this.module = module;
  }

  void addTo(Map<String, Route> routes) {
    routes.put("GET /api/screen", this::sendRows);
    routes.put("GET /api/screen.png", request -> request.sendPng(module.screen().snapshot()));
    routes.put(
        "GET /api/areas",
        request ->
            request.sendJson(
                module.call(firmware -> firmware.face().touchAreas()).stream()
                    .map(
                        area ->
                            Json.object(
                                "x", area.x(),
                                "y", area.y(),
                                "width", area.width(),
                                "height", area.height(),
                                "label", area.label()))
                    .toList()));
    routes.put(
        "POST /api/touch",
        request -> {
          Touch touch = phase(request);
          Size size = module.screen().size();
          int finger = request.number("finger", "0", Touch.FINGERS - 1);
          int x = request.number("x", size.width() - 1);
          int y = request.number("y", size.height() - 1);
          post(request, firmware -> firmware.touch(finger, touch, x, y));
        });
    routes.put(
        "POST /api/key",
        request -> {
          boolean down = phase(request) != Touch.UP;
          int key = request.number("key", 63);
          post(request, firmware -> firmware.key(key, down));
        });
  }

  private void sendRows(Request request) throws IOException, InterruptedException {
    MemorySurface screen = module.screen();
    Loan loan = new Loan();
    MemorySurface.Rows rows = screen.changedSince(request.since(), POLL_MILLIS, loan);
    Map<String, Object> state =
        Json.with(
            module.status(),
            "version",
            rows.version(),
            "top",
            rows.top(),
            "width",
            screen.size().width(),
            "height",
            screen.size().height());
    request.setHeader(
        "PanelTwin-State",
        state.entrySet().stream()
            .map(
                entry ->
                    entry.getKey() + "=" + URLEncoder.encode(entry.getValue().toString(), UTF_8))
            .collect(Collectors.joining("&")));
    request.send(200, "application/octet-stream", rows.pixels(), loan.length);
    spare.set(rows.pixels());
  }

  private void post(Request request, Consumer<Firmware> action) throws IOException {
    if (module.post(action)) {
      request.say(200, "ok");
    } else {
      request.say(503, "the module is busy");
    }
  }

  private static Touch phase(Request request) {
    Touch touch = Touch.named(request.text("phase", ""));
    if (touch == null) {
      throw new IllegalArgumentException("phase: expected down, move or up");
    }
    return touch;
  }
}

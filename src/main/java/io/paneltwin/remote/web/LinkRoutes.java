package io.paneltwin.remote.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.capture.Capture;
import io.paneltwin.capture.CaptureException;
import io.paneltwin.device.Absent;
import io.paneltwin.device.Receiver;
import io.paneltwin.pages.format.Json;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Clock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;

/** The trace, the box that sends hex, the playing of captures, and the recording. */
final class LinkRoutes {
  private static final int MAX_HEX = 1 << 18;

  private final ModuleHandle module;
  private final FrameTrace trace;
  private final ScriptRecorder recorder;
  private final CapturePlayer player;
  private final Receiver sender;

  LinkRoutes(ModuleHandle module, boolean mayWrite) {
    this.module = module;
    Clock clock = Clock.system();
    recorder = new ScriptRecorder(clock);
    trace = new FrameTrace(module.diagnostics(), module::dialect, clock, recorder::isOn);
    player = new CapturePlayer(module, new Caller("capture", false, mayWrite), clock);
    module.watch(trace);
    module.watch(recorder);
    // Its replies show in the trace.
    sender = module.connect(new Caller("console", false, mayWrite), Absent.LINK);
  }

  void addTo(Map<String, Route> routes) {
    routes.put(
        "GET /api/trace",
        request ->
            request.streamJson(
                Json.object(
                    "entries", trace.after(request.since()),
                    "recording", recorder.state(),
                    "playing", player.isPlaying())));
    routes.put("POST /api/send", this::send);
    routes.put("POST /api/play", player::serve);
    routes.put(
        "POST /api/record",
        request -> {
          if (request.number("on", 1) == 1) {
            recorder.start(
                "--dialect " + module.dialect().name() + " --size " + module.size(),
                LocalDateTime.now(ZoneId.systemDefault()));
            // Replies are announced only while frames are decoded.
            module.diagnostics().setWatched(true);
          } else {
            recorder.stop();
          }
          request.say(200, "ok");
        });
    routes.put(
        "GET /api/recording",
        request -> {
          request.setHeader("Content-Disposition", "attachment; filename=recording.hex");
          request.say(200, recorder.script());
        });
  }

  private void send(Request request) throws IOException, InterruptedException {
    byte[] text = request.body().readNBytes(MAX_HEX + 1);
    if (text.length > MAX_HEX) {
      request.say(413, "at most " + MAX_HEX + " characters can be sent at once");
      return;
    }
    if (new String(text, UTF_8).lines().anyMatch(line -> line.strip().startsWith("@"))) {
      throw new IllegalArgumentException("only bytes can be sent; play a script as a capture");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Capture.of(text, Capture.Hints.NONE)
          .read(
              part -> {
                if (bytes.size() > MAX_HEX) {
                  throw new IllegalArgumentException("that is too many bytes to send at once");
                }
                bytes.writeBytes(part);
              });
    } catch (CaptureException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    synchronized (sender) {
      sender.receive(bytes.toByteArray(), 0, bytes.size());
    }
    request.say(200, "ok");
  }
}

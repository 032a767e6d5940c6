package io.paneltwin.remote.web;

import io.paneltwin.pages.format.DeviceClasses;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.properties.ReadingFile;
import io.paneltwin.protocol.TouchAreas;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.remote.readings.Reading;
import io.paneltwin.remote.readings.Readings;
import io.paneltwin.remote.readings.TextParts;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.screentext.TextRun;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The screen's text out; the readings that name parts of it out and in. */
final class ReadingRoutes {
  /** What shows, on a canvas of that size which the panel turns by so many quarters. */
  private record Shown(int picture, List<TextRun> text, Size canvas, int quarters) {}

  private final ModuleHandle module;
  private final boolean mayWrite;
  private final Readings readings;

  ReadingRoutes(ModuleHandle module, boolean mayWrite) {
    this.module = module;
    this.mayWrite = mayWrite;
    readings = new Readings(module.flash());
  }

  void addTo(Map<String, Route> routes) {
    routes.put("GET /api/text", this::sendText);
    routes.put("GET /api/readings", this::sendFile);
    routes.put("POST /api/readings", this::store);
    routes.put(
        "GET /api/device-classes",
        request ->
            request.sendJson(
                DeviceClasses.QUANTITIES.stream()
                    .map(
                        each ->
                            Json.object(
                                "name", each.name(),
                                "units", each.units(),
                                "stateClasses", each.stateClasses()))
                    .toList()));
  }

  private void sendText(Request request) throws IOException, InterruptedException {
    Shown shown =
        module.call(
            firmware -> {
              Face face = firmware.face();
              Presenter presenter = face.presenter();
              return new Shown(
                  face.page(),
                  presenter.followText().runs(),
                  Size.of(presenter.canvas()),
                  presenter.quarters());
            });
    Map<String, Object> values = Json.object();
    String fault = null;
    try {
      for (Reading reading : readings.list()) {
        Json.with(
            values,
            reading.name(),
            reading.belongsOn(shown.picture, shown.text) ? reading.find(shown.text) : null);
      }
    } catch (IOException e) {
      fault = "the stored readings cannot be read: " + e.getMessage();
    }
    request.sendJson(
        Json.object(
            "picture",
            shown.picture,
            "runs",
            shown.text.stream().map(run -> describe(run, shown)).toList(),
            "readings",
            values,
            "fault",
            fault));
  }

  private Map<String, Object> describe(TextRun run, Shown shown) {
    return Json.with(
        place(run, shown),
        "phrases",
        TextParts.phrases(run).stream().map(phrase -> place(phrase, shown)).toList(),
        "numbers",
        TextParts.numbers(run).stream()
            .map(
                number ->
                    Json.with(
                        place(number, shown), "value", TextParts.value(number, shown.text, false)))
            .filter(number -> number.containsKey("value"))
            .toList());
  }

  /** {@code at} is where the host has drawn it, and {@code box} where the console shows it. */
  private Map<String, Object> place(TextRun run, Shown shown) {
    // A panel that is mounted on its side is shown as its viewer sees it.
    boolean upright = shown.quarters % 2 == 1 && shown.canvas.equals(module.screen().size());
    Face.TouchArea box =
        TouchAreas.turned(
            new Face.TouchArea(run.x(), run.y(), run.width(), run.height(), ""),
            shown.canvas,
            upright ? 0 : shown.quarters);
    return Json.object(
        "text", run.text(),
        "at", List.of(run.x(), run.y(), run.width(), run.height()),
        "box", List.of(box.x(), box.y(), box.width(), box.height()));
  }

  private void sendFile(Request request) throws IOException {
    byte[] file;
    try {
      file = readings.file();
    } catch (IOException e) {
      request.say(500, "the stored readings cannot be read: " + e.getMessage());
      return;
    }
    request.send(200, "application/json", file);
  }

  private void store(Request request) throws IOException, InterruptedException {
    if (!mayWrite) {
      request.say(
          403, "readings are kept in flash, so changing them needs the remote-write setting");
      return;
    }
    byte[] sent = request.body().readNBytes(ReadingFile.MAX_LENGTH + 1);
    byte[] file;
    try {
      file = Readings.checked(sent);
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    // On the module's thread, so that a restart waits for it, as it does for a host's write.
    Optional<IOException> failure = module.call(unused -> tryToStore(file));
    request.say(
        failure.isPresent() ? 503 : 200,
        failure.map(e -> "cannot store the readings: " + e.getMessage()).orElse("ok"));
  }

  private Optional<IOException> tryToStore(byte[] file) {
    try {
      readings.store(file);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(e);
    }
  }
}

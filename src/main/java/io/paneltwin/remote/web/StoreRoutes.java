package io.paneltwin.remote.web;

import static java.util.Objects.requireNonNull;

import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.flash.PictureFile;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.pages.format.Json;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.runtime.Values;
import io.paneltwin.text.Glyph;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The pictures, fonts and variables, to look at. */
final class StoreRoutes {
  private static final int SAMPLE_WIDTH = 640;

  /** Starts the name of a picture that is no file of its own. */
  private static final String LIBRARY_PAGE = "page/";

  private final ModuleHandle module;

  StoreRoutes(ModuleHandle module) {
    this.module = module;
  }

  void addTo(Map<String, Route> routes) {
    routes.put(
        "GET /api/variables",
        request ->
            request.sendJson(
                module.call(
                    firmware -> {
                      Values values = firmware.face().values();
                      return values == null ? Map.of() : values.read();
                    })));
    routes.put("GET /api/pictures", request -> request.sendJson(describe(pictures())));
    routes.put("GET /api/picture.png", this::sendPicture);
    routes.put(
        "GET /api/fonts",
        request ->
            request.sendJson(
                Json.object(
                    "fonts", module.call(firmware -> firmware.face().fonts()),
                    "files",
                        describe(
                            module.flash().names("").stream()
                                .filter(
                                    name ->
                                        name.startsWith("library/")
                                            || name.startsWith(PageFiles.file("")))
                                .toList()))));
    routes.put("GET /api/font.png", this::sendSample);
  }

  private List<String> pictures() throws IOException {
    FlashStore flash = module.flash();
    int library = pageLibrary();
    BitSet pages = library < 0 ? new BitSet() : new DecodedIcons(flash, library + 1).ids(library);
    return Stream.of(
            Pictures.ids(flash).stream().map(Pictures::name),
            flash.names(PageFiles.picture("")).stream(),
            pages.stream().mapToObj(id -> LIBRARY_PAGE + id))
        .flatMap(Function.identity())
        .toList();
  }

  /** Returns the library in which a DGUS project has its pages, or -1. */
  private int pageLibrary() throws IOException {
    return StoredProject.backgrounds(new StoredSettings(module.flash()), -1);
  }

  private Bitmap picture(String name) throws IOException {
    if (!name.startsWith(LIBRARY_PAGE)) {
      return PictureFile.read(module.flash(), name);
    }
    int id = Integer.parseInt(name.substring(LIBRARY_PAGE.length()));
    return requireNonNull(
        new DecodedIcons(module.flash(), pageLibrary() + 1).get(pageLibrary(), id));
  }

  private List<Map<String, Object>> describe(List<String> names) {
    FlashStore flash = module.flash();
    return names.stream()
        .map(
            name ->
                Json.object(
                    "name", name,
                    "origin", flash.origin(name),
                    "bytes", Math.max(flash.length(name), 0)))
        .toList();
  }

  /** One at a time, as a browser asks for many and each takes megabytes to encode. */
  private void sendPicture(Request request) throws IOException {
    String name = request.text("name", "");
    if (!pictures().contains(name)) {
      request.say(404, "there is no such picture");
      return;
    }
    byte[] png;
    synchronized (this) {
      png = ImageFiles.encode(picture(name), "png");
    }
    request.send(200, "image/png", png);
  }

  private void sendSample(Request request) throws IOException, InterruptedException {
    String name = request.text("name", "");
    Canvas canvas = new Canvas(new Size(SAMPLE_WIDTH, Glyph.MAX_SIDE));
    boolean found =
        module.call(
            firmware -> {
              boolean exists = firmware.face().fonts().contains(name);
              if (exists) {
                firmware.face().drawSample(canvas, name);
              }
              return exists;
            });
    if (!found) {
      request.say(404, "there is no such font");
      return;
    }
    int end = canvas.pixels().length;
    while (end > 1 && canvas.pixels()[end - 1] == 0) {
      end--;
    }
    request.sendPng(
        new Bitmap(
            new Size(SAMPLE_WIDTH, (end - 1) / SAMPLE_WIDTH + 1),
            Arrays.copyOf(canvas.pixels(), ((end - 1) / SAMPLE_WIDTH + 1) * SAMPLE_WIDTH)));
  }
}

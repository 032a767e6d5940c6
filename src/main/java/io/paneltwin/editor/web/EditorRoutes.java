package io.paneltwin.editor.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.editor.EditSession;
import io.paneltwin.editor.files.ConflictException;
import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.editor.json.Edit;
import io.paneltwin.flash.Pictures;
import io.paneltwin.pages.format.Json;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.pages.PageSet;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Shrinks;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.remote.web.Request;
import io.paneltwin.remote.web.Route;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Values;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.apiguardian.api.API;

/** What the editor's page asks of the session and the module. */
@API(status = INTERNAL)
public final class EditorRoutes {
  private static final Size THUMBNAIL = new Size(320, 320);
  private static final int MAX_VALUE = 1024;

  private final EditSession session;
  private final ModuleHandle module;
  private final IntSupplier turn;

  private EditorRoutes(EditSession session, ModuleHandle module, IntSupplier turn) {
    this.session = session;
    this.module = module;
    this.turn = turn;
  }

  /**
   * Returns the routes by method and path.
   *
   * @param turn the quarters by which the module's screen has its pages turned clockwise
   */
  public static Map<String, Route> of(EditSession session, ModuleHandle module, IntSupplier turn) {
    Map<String, Route> routes = new HashMap<>();
    new EditorRoutes(session, module, turn).addTo(routes);
    routes.replaceAll((name, route) -> request -> explainFailure(route, request));
    return routes;
  }

  private void addTo(Map<String, Route> routes) {
    routes.put("GET /api/edit/outline", request -> request.sendJson(session.outline()));
    routes.put("GET /api/edit/icons.png", request -> request.sendPng(IconSheet.draw()));
    routes.put("GET /api/edit/file", this::sendPicture);
    routes.put(
        "GET /api/edit/page.png",
        request -> request.sendPng(Shrinks.toFit(session.draw(page(request)), THUMBNAIL)));
    routes.put("GET /api/edit", answering(request -> session.refresh()));
    routes.put(
        "POST /api/edit",
        answering(
            request -> session.edit(request.since(), edits(request), request.text("gesture", ""))));
    routes.put(
        "POST /api/edit/draft",
        answering(request -> session.draft(request.since(), edits(request))));
    routes.put("POST /api/edit/undo", answering(request -> session.step(request.since(), true)));
    routes.put("POST /api/edit/redo", answering(request -> session.step(request.since(), false)));
    routes.put(
        "POST /api/edit/show",
        answering(request -> session.show(page(request), request.number("try", "0", 1) == 1)));
    routes.put("POST /api/edit/restart", answering(request -> session.restart()));
    routes.put("POST /api/edit/variable", answering(this::setVariable));
    routes.put(
        "POST /api/edit/file",
        request -> {
          byte[] file = body(request, ProjectFolder.MAX_FILE);
          String name = session.take(request.text("name", ""), page(request), file);
          request.sendJson(Json.with(state(request), "name", name));
        });
    routes.put(
        "POST /api/project",
        request -> request.say(403, "the module shows the editor's project; upload under sim"));
  }

  private Route answering(Route action) {
    return request -> {
      action.serve(request);
      request.sendJson(state(request));
    };
  }

  private Map<String, Object> state(Request request) throws InterruptedException {
    Map<String, Object> state = session.describe(request.since());
    return module.call(
        firmware -> {
          Face face = firmware.face();
          Presenter presenter = face.presenter();
          Values values = face.values();
          return Json.with(
              state,
              "page",
              face.page(),
              "size",
              List.of(presenter.canvas().width(), presenter.canvas().height()),
              "quarters",
              turn.getAsInt(),
              "values",
              values == null ? Map.of() : values.read());
        });
  }

  private void setVariable(Request request) throws IOException, InterruptedException {
    String name = request.text("name", "");
    String value = new String(body(request, MAX_VALUE), UTF_8);
    module.setVariable(name, value);
    session.keep(name, value);
  }

  /** Only pictures leave the folder, and a browser is told that they are nothing else. */
  private void sendPicture(Request request) throws IOException {
    ProjectFile file = session.file(request.text("name", ""));
    if (file == null || !ImageFiles.isPicture(file.head(ImageFiles.SIGNATURE_LENGTH))) {
      request.say(404, "there is no such picture");
    } else {
      // A browser tells one kind of picture from another by its content.
      request.send(200, "image/png", file.whole(ProjectFolder.MAX_FILE));
    }
  }

  private static int page(Request request) {
    return request.number("page", "0", Pictures.MAX_ID);
  }

  private static List<Edit> edits(Request request) throws IOException {
    return Edit.parse(new String(body(request, PageSet.MAX_FILE), UTF_8));
  }

  private static byte[] body(Request request, int limit) throws IOException {
    byte[] bytes = request.body().readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new IOException("at most " + limit + " bytes can be sent at once");
    }
    return bytes;
  }

  private static void explainFailure(Route route, Request request)
      throws IOException, InterruptedException {
    try {
      route.serve(request);
    } catch (IOException e) {
      request.say(e instanceof ConflictException ? 409 : 400, Causes.of(e));
    }
  }
}

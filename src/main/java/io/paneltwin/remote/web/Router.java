package io.paneltwin.remote.web;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.paneltwin.remote.ModuleHandle;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the console's files, and passes each request that is allowed on to its route. */
final class Router implements HttpHandler {
  private static final Pattern FILE = Pattern.compile("/([a-z]+\\.(html|css|js))");
  private static final Pattern EDITOR_FILE =
      Pattern.compile("/((?:edit/(?:[a-z]+/)?)?[a-z]+\\.(html|css|js))");
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html; charset=utf-8", "js", "text/javascript", "css", "text/css");

  private final AccessCheck access;
  private final boolean editing;
  private final Map<String, Route> routes = new HashMap<>();

  Router(AccessCheck access, boolean mayWrite, ModuleHandle module, Map<String, Route> editor) {
    this.access = access;
    new ScreenRoutes(module).addTo(routes);
    new LinkRoutes(module, mayWrite).addTo(routes);
    new ReadingRoutes(module, mayWrite).addTo(routes);
    new StoreRoutes(module).addTo(routes);
    new ProjectUpload(module, mayWrite).addTo(routes);
    routes.putAll(editor);
    editing = !editor.isEmpty();
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Request request = new Request(exchange);
      try {
        serve(request);
      } catch (IllegalArgumentException e) {
        request.say(400, String.valueOf(e.getMessage()));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(Request request) throws IOException, InterruptedException {
    // The files are open to all: they hold nothing of the module, and can then ask for the token.
    String home = editing ? "/edit/index.html" : "/index.html";
    Matcher file =
        (editing ? EDITOR_FILE : FILE).matcher(request.path().equals("/") ? home : request.path());
    try (InputStream in =
        file.matches() ? WebServer.class.getResourceAsStream(file.group(1)) : null) {
      if (in != null) {
        request.send(200, requireNonNull(TYPES.get(file.group(2))), in.readAllBytes());
        return;
      }
    }
    String bearer = String.valueOf(request.header("Authorization")).replaceFirst("^Bearer ", "");
    String refusal =
        access.refusal(
            request.header("Host"), request.header("Origin"), request.text("token", bearer));
    Route route = routes.get(request.method() + " " + request.path());
    if (refusal != null) {
      request.say(403, refusal);
    } else if (route == null) {
      request.say(404, "there is no such route");
    } else {
      route.serve(request);
    }
  }
}

package io.paneltwin.remote.web;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.paneltwin.remote.Endpoint;
import io.paneltwin.remote.ModuleHandle;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Serves the console's files, and lets the requests that pass the gate through to their routes. */
public final class WebServer {
  private static final int THREADS = 12;
  private static final Pattern FILE = Pattern.compile("/([a-z]+\\.(html|css|js))");
  private static final Pattern EDITOR_FILE =
      Pattern.compile("/((?:edit/(?:[a-z]+/)?)?[a-z]+\\.(html|css|js))");
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html; charset=utf-8", "js", "text/javascript", "css", "text/css");

  private final HttpServer server;
  private final AccessCheck access;
  private final boolean editing;
  private final Map<String, Route> routes = new HashMap<>();

  /**
   * Starts it.
   *
   * @param token null for none on loopback, and a random one elsewhere
   * @param mayWrite whether uploads, and frames that write, are allowed
   */
  public WebServer(
      InetSocketAddress address, @Nullable String token, boolean mayWrite, ModuleHandle module)
      throws IOException {
    this(address, token, mayWrite, module, Map.of());
  }

  /** With routes of the editor, its page comes first, and the console's is /index.html. */
  @API(status = INTERNAL)
  public WebServer(
      InetSocketAddress address,
      @Nullable String token,
      boolean mayWrite,
      ModuleHandle module,
      Map<String, Route> editor)
      throws IOException {
    // The JDK's server takes these only as properties. The times free threads from stalled clients.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    System.setProperty("sun.net.httpserver.maxRspTime", "20");
    System.setProperty("jdk.httpserver.maxConnections", "128");
    access = new AccessCheck(address, token);
    server = HttpServer.create(address, 0);
    new ScreenRoutes(module).addTo(routes);
    new LinkRoutes(module, mayWrite).addTo(routes);
    new StoreRoutes(module).addTo(routes);
    new ProjectUpload(module, mayWrite).addTo(routes);
    routes.putAll(editor);
    editing = !editor.isEmpty();
    server.setExecutor(Executors.newFixedThreadPool(THREADS));
    server.createContext("/", this::handle);
    server.start();
  }

  public String url() {
    return "http://" + Endpoint.format(server.getAddress()) + "/" + access.query();
  }

  private void handle(HttpExchange exchange) throws IOException {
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

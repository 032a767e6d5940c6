package io.paneltwin.remote.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.Touch;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.remote.Endpoint;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.settings.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Serves the page, the screen's pixels and the module's state, and takes touches and keys. */
public final class WebServer {
  private static final int THREADS = 12;
  private static final long POLL_MILLIS = 200;
  private static final Map<String, String> FILES =
      Map.of(
          "index.html",
          "text/html; charset=utf-8",
          "app.js",
          "text/javascript",
          "style.css",
          "text/css");

  private final HttpServer server;
  private final Gate gate;
  private final MemorySurface screen;
  private final Supplier<Map<String, String>> status;
  private final Predicate<Consumer<Firmware>> module;

  /** {@code module} queues an action for the module's thread, and says whether there was room. */
  public WebServer(
      InetSocketAddress address,
      MemorySurface screen,
      Supplier<Map<String, String>> status,
      Predicate<Consumer<Firmware>> module)
      throws IOException {
    this.screen = screen;
    this.status = status;
    this.module = module;
    // The JDK's server takes these only as properties. The times free threads from stalled clients.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    System.setProperty("sun.net.httpserver.maxRspTime", "10");
    gate = new Gate(address);
    server = HttpServer.create(address, 0);
    server.setExecutor(Executors.newFixedThreadPool(THREADS));
    server.createContext("/", this::handle);
    server.start();
  }

  public String url() {
    return "http://" + Endpoint.format(server.getAddress()) + "/" + gate.query();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = String.valueOf(exchange.getRequestURI().getPath());
      String file = path.equals("/") ? "index.html" : path.replaceFirst("^/", "");
      String type = FILES.get(file);
      Map<String, String> query = parseQuery(exchange.getRequestURI().getRawQuery());
      String refusal =
          gate.refusal(
              exchange.getRequestHeaders().getFirst("Host"),
              exchange.getRequestHeaders().getFirst("Origin"),
              query.getOrDefault("token", ""));
      if (type != null) {
        try (InputStream in = requireNonNull(WebServer.class.getResourceAsStream(file))) {
          send(exchange, 200, type, in.readAllBytes());
        }
      } else if (refusal != null) {
        say(exchange, 403, refusal);
      } else {
        route(exchange, exchange.getRequestMethod() + " " + path, query);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void route(HttpExchange exchange, String route, Map<String, String> query)
      throws IOException, InterruptedException {
    try {
      switch (route) {
        case "GET /api/screen" ->
            sendRows(exchange, Long.parseLong(query.getOrDefault("since", "0")));
        case "GET /api/screen.png" ->
            send(exchange, 200, "image/png", ImageFiles.encode(screen.snapshot(), "png"));
        case "POST /api/touch" -> {
          Touch touch = phase(query);
          int x = number(query, "x", screen.size().width() - 1);
          int y = number(query, "y", screen.size().height() - 1);
          post(exchange, firmware -> firmware.touch(touch, x, y));
        }
        case "POST /api/key" -> {
          boolean down = phase(query) != Touch.UP;
          int key = number(query, "key", 63);
          post(exchange, firmware -> firmware.key(key, down));
        }
        default -> say(exchange, 404, "there is no such route");
      }
    } catch (IllegalArgumentException e) {
      say(exchange, 400, String.valueOf(e.getMessage()));
    }
  }

  private void sendRows(HttpExchange exchange, long since)
      throws IOException, InterruptedException {
    MemorySurface.Rows rows = screen.changedSince(since, POLL_MILLIS);
    StringBuilder state = new StringBuilder("version=" + rows.version() + "&top=" + rows.top());
    state
        .append("&width=")
        .append(screen.size().width())
        .append("&height=")
        .append(screen.size().height());
    status
        .get()
        .forEach(
            (name, value) ->
                state.append('&').append(name).append('=').append(URLEncoder.encode(value, UTF_8)));
    exchange.getResponseHeaders().set("PanelTwin-State", state.toString());
    ByteBuffer body =
        ByteBuffer.allocate(2 * rows.pixels().remaining()).order(ByteOrder.LITTLE_ENDIAN);
    body.asShortBuffer().put(rows.pixels());
    send(exchange, 200, "application/octet-stream", body.array());
  }

  private void post(HttpExchange exchange, Consumer<Firmware> action) throws IOException {
    if (module.test(action)) {
      say(exchange, 200, "ok");
    } else {
      say(exchange, 503, "the module is busy");
    }
  }

  private static int number(Map<String, String> query, String name, int max) {
    try {
      return Setting.parseNumber(query.getOrDefault(name, ""), 0, max);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  private static Touch phase(Map<String, String> query) {
    Touch touch = Touch.named(query.getOrDefault("phase", ""));
    if (touch == null) {
      throw new IllegalArgumentException("phase: expected down, move or up");
    }
    return touch;
  }

  private static Map<String, String> parseQuery(@Nullable String raw) {
    Map<String, String> query = new HashMap<>();
    for (String pair : (raw == null ? "" : raw).split("&", -1)) {
      String[] parts = pair.split("=", 2);
      query.put(parts[0], parts[parts.length - 1]);
    }
    return query;
  }

  private static void say(HttpExchange exchange, int code, String text) throws IOException {
    send(exchange, code, "text/plain; charset=utf-8", (text + "\n").getBytes(UTF_8));
  }

  private static void send(HttpExchange exchange, int code, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange
        .getResponseHeaders()
        .set(
            "Content-Security-Policy",
            "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'");
    boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(code, empty ? -1 : body.length);
    if (!empty) {
      exchange.getResponseBody().write(body);
    }
  }
}

package io.paneltwin.remote.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.net.httpserver.HttpExchange;
import io.paneltwin.pages.format.Json;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.raster.Pixels;
import io.paneltwin.settings.Setting;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One request and its answer. A bad parameter throws {@link IllegalArgumentException} with its
 * name.
 */
@API(status = INTERNAL)
public final class Request {
  private final HttpExchange exchange;
  private final Map<String, String> query = new HashMap<>();

  Request(HttpExchange exchange) {
    this.exchange = exchange;
    String raw = exchange.getRequestURI().getRawQuery();
    for (String pair : (raw == null ? "" : raw).split("&", -1)) {
      String[] parts = pair.split("=", 2);
      query.put(parts[0], URLDecoder.decode(parts[parts.length - 1], UTF_8));
    }
  }

  String method() {
    return exchange.getRequestMethod();
  }

  String path() {
    return String.valueOf(exchange.getRequestURI().getPath());
  }

  @Nullable String header(String name) {
    return exchange.getRequestHeaders().getFirst(name);
  }

  public String text(String name, String fallback) {
    return query.getOrDefault(name, fallback);
  }

  int number(String name, int max) {
    return number(name, "", max);
  }

  public int number(String name, String fallback, int max) {
    try {
      return Setting.parseNumber(text(name, fallback), 0, max);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  /** Returns the version that the client has seen; 0 for none. */
  public long since() {
    if (!text("since", "0").matches("\\d{1,18}")) {
      throw new IllegalArgumentException("since: expected a whole number");
    }
    return Long.parseLong(text("since", "0"));
  }

  public InputStream body() {
    return exchange.getRequestBody();
  }

  void setHeader(String name, String value) {
    exchange.getResponseHeaders().set(name, value);
  }

  public void say(int code, String text) throws IOException {
    send(code, "text/plain; charset=utf-8", (text + "\n").getBytes(UTF_8));
  }

  public void sendJson(Object value) throws IOException {
    send(200, "application/json", Json.write(value).getBytes(UTF_8));
  }

  /** Sends JSON piece by piece, where the whole text would be megabytes of garbage. */
  void streamJson(Object value) throws IOException {
    setHeaders("application/json");
    exchange.sendResponseHeaders(200, 0);
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(exchange.getResponseBody(), UTF_8))) {
      Json.write(value, out);
    }
  }

  public void sendPng(Pixels picture) throws IOException {
    send(200, "image/png", ImageFiles.encode(picture, "png"));
  }

  public void send(int code, String type, byte[] body) throws IOException {
    send(code, type, body, body.length);
  }

  void send(int code, String type, byte[] body, int length) throws IOException {
    setHeaders(type);
    boolean empty = length == 0 || method().equals("HEAD");
    exchange.sendResponseHeaders(code, empty ? -1 : length);
    // In pieces, as the server keeps a buffer of twice the largest write for each connection.
    for (int at = 0; !empty && at < length; at += 1 << 15) {
      exchange.getResponseBody().write(body, at, Math.min(1 << 15, length - at));
    }
  }

  private void setHeaders(String type) {
    setHeader("Content-Type", type);
    setHeader("Cache-Control", "no-store");
    setHeader("X-Content-Type-Options", "nosniff");
    setHeader("Referrer-Policy", "no-referrer");
    setHeader(
        "Content-Security-Policy",
        "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'");
  }
}

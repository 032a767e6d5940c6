package io.paneltwin.remote.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.fuzz.BenchHandle;
import io.paneltwin.fuzz.Parser;
import io.paneltwin.remote.Endpoint;
import java.io.IOException;
import java.net.URI;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * The console's requests, without a socket. An input's lines are the method with the path and
 * query, the headers Host, Origin and Authorization, and then the body. Each must get an answer.
 */
public final class Requests {
  private static final int RUN = 500;
  private static final List<String> DIALECTS = List.of("dgus", "dwin");
  private static final HexFormat HEX = HexFormat.of();

  private Router open;
  private Router guarded;
  private int count;

  private Requests() {}

  public static Parser parser() {
    return Parser.ofTexts(
        new Requests()::check,
        "GET /",
        "HEAD /style.css",
        "GET /edit/stage/a.js",
        "GET /api/screen?since=0\n127.0.0.1:80\nhttp://127.0.0.1:80",
        "GET /api/screen.png\n[::1]:8080",
        "GET /api/areas?token=secret\npanel.local\n\n-",
        "GET /api/variables\n10.0.0.2\n\nBearer secret",
        "POST /api/touch?phase=down&x=5&y=0x5&finger=0",
        "POST /api/touch?phase=up&x=63&y=47",
        "POST /api/key?phase=down&key=3",
        "GET /api/trace?since=999",
        "POST /api/send\n\n\n\n5A A5 04 83 1000 01 # read",
        "POST /api/send\n\n\n\n0xAA, 54 0000 0000 2D312E35 \\xCC 33C33C",
        "POST /api/record?on=1",
        "GET /api/recording",
        "GET /api/text",
        "GET /api/readings",
        "POST /api/readings\n\n\n\n{}",
        "GET /api/pictures",
        "GET /api/picture.png?name=picture%2F0",
        "GET /api/fonts",
        "GET /api/font.png?name=a+b",
        "POST /api/project?offset=0&more=1&add=0",
        "GET /api/project");
  }

  private void check(byte[] input) throws IOException {
    if (count++ % RUN == 0) {
      BenchHandle module = new BenchHandle(DIALECTS.get(count / RUN % DIALECTS.size()));
      open = new Router(new AccessCheck(Endpoint.loopback(0), null), false, module, Map.of());
      guarded =
          new Router(new AccessCheck(Endpoint.loopback(0), "secret"), false, module, Map.of());
    }
    String[] lines = (new String(input, ISO_8859_1).replace('\r', ' ') + "\n\n\n\n").split("\n", 5);
    String[] first = lines[0].split(" ", 2);
    MemoryExchange exchange =
        new MemoryExchange(first[0], uri(first[first.length - 1]), lines[4].getBytes(ISO_8859_1));
    exchange.getRequestHeaders().set("Host", lines[1].isEmpty() ? "localhost" : lines[1]);
    exchange.getRequestHeaders().set("Authorization", lines[3]);
    if (!lines[2].isEmpty()) {
      exchange.getRequestHeaders().set("Origin", lines[2]);
    }
    String path = exchange.getRequestURI().getPath();
    // That one plays in real time on a thread of its own. Its body is a capture.
    if (!path.equals("/api/play")) {
      serve(lines[3].isEmpty() ? open : guarded, exchange, path);
    }
  }

  private static void serve(Router router, MemoryExchange exchange, String path)
      throws IOException {
    boolean polls = path.equals("/api/screen") || path.equals("/api/trace");
    if (polls) {
      // This ends their wait for news, and they then give no answer.
      Thread.currentThread().interrupt();
    }
    try {
      router.handle(exchange);
    } finally {
      Thread.interrupted();
    }
    int code = exchange.getResponseCode();
    if ((code < 0 && !polls) || code >= 500 || (code == 400 && exchange.text().equals("null\n"))) {
      throw new AssertionError("the answer is " + code + " " + exchange.text());
    }
  }

  /** Escapes what the JDK's server would refuse before we see it. */
  private static URI uri(String text) {
    StringBuilder uri = new StringBuilder("/");
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      boolean escape =
          each == '%'
              && i + 2 < text.length()
              && HexFormat.isHexDigit(text.charAt(i + 1))
              && HexFormat.isHexDigit(text.charAt(i + 2));
      boolean plain = each > ' ' && each <= '~' && "\"#%<>[\\]^`{|}".indexOf(each) < 0;
      if (each != '/' || uri.length() > 1) {
        uri.append(plain || escape ? String.valueOf(each) : "%" + HEX.toHexDigits((byte) each));
      }
    }
    return URI.create(uri.toString());
  }
}

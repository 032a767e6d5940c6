package io.paneltwin;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Headless Chromium on one page, driven over its DevTools socket. */
public final class Browser implements AutoCloseable, WebSocket.Listener {
  public static final int ALT = 1;
  public static final int CTRL = 2;
  public static final int SHIFT = 8;

  /** A point in the window. */
  public record Spot(double x, double y) {
    Map<String, Object> json() {
      return Json.object("x", x, "y", y);
    }
  }

  private final Process process;
  private final WebSocket socket;
  private final StringBuilder partial = new StringBuilder();
  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();

  public Browser(Path folder, String url) throws Exception {
    Needs.program("chromium");
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1000,1000",
                "--remote-debugging-port=0",
                "--user-data-dir=" + folder.resolve("browser"),
                url));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    Path portFile = folder.resolve("browser/DevToolsActivePort");
    Running.until(() -> Files.exists(portFile) && Files.readAllLines(portFile).size() > 1);
    HttpClient http = HttpClient.newHttpClient();
    HttpRequest list =
        HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + Files.readAllLines(portFile).get(0) + "/json"))
            .build();
    Matcher page =
        Pattern.compile(
                "\"url\": \"" + Pattern.quote(url) + "\",\\s*\"webSocketDebuggerUrl\": \"(.*?)\"")
            .matcher("");
    Running.until(
        () -> page.reset(http.send(list, HttpResponse.BodyHandlers.ofString()).body()).find());
    socket = http.newWebSocketBuilder().buildAsync(URI.create(page.group(1)), this).get();
  }

  /** Waits until the first element that a selector finds has this text in it. */
  public void await(String selector, String text) throws Exception {
    Running.until(
        () -> evaluate("document.querySelector('" + selector + "')?.textContent").contains(text));
  }

  public void type(String selector, String text) throws Exception {
    evaluate("document.querySelector('" + selector + "').focus()");
    call("Input.insertText", "\"text\":" + Json.line(text));
  }

  public void choose(String selector, Path file) throws Exception {
    Node input =
        call(
            "Runtime.evaluate",
            "\"expression\":" + Json.line("document.querySelector('" + selector + "')"));
    call(
        "DOM.setFileInputFiles",
        "\"objectId\":"
            + Json.line(input.get("result").text("objectId", ""))
            + ",\"files\":"
            + Json.line(List.of(file.toString())));
  }

  /** Presses a key and lets it go. The code is the one that Windows gives it. */
  public void press(String key, int code) throws Exception {
    press(key, code, 0);
  }

  public void press(String key, int code, int modifiers) throws Exception {
    for (String type : List.of("keyDown", "keyUp")) {
      call(
          "Input.dispatchKeyEvent",
          Json.object(
              "type", type, "key", key, "windowsVirtualKeyCode", code, "modifiers", modifiers));
    }
  }

  /** Sends text to whatever has the focus, as a keyboard's characters. */
  public void typeKeys(String text) throws Exception {
    for (int i = 0; i < text.length(); i++) {
      call("Input.dispatchKeyEvent", Json.object("type", "char", "text", text.substring(i, i + 1)));
    }
  }

  public void resize(int width, int height) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        "\"deviceScaleFactor\":1,\"mobile\":false,\"width\":" + width + ",\"height\":" + height);
  }

  public String textOf(String id) throws Exception {
    return evaluate("document.getElementById('" + id + "')?.textContent");
  }

  public BufferedImage canvas() throws Exception {
    return ImageIO.read(
        new ByteArrayInputStream(
            Base64.getDecoder()
                .decode(evaluate("document.getElementById('screen').toDataURL().split(',')[1]"))));
  }

  /** Waits for an element, and returns the window's point that is so far into it. */
  public Spot spot(String selector, double x, double y) throws Exception {
    String node = "document.querySelector('" + selector + "')";
    Running.until(() -> evaluate(node + " !== null").equals("true"));
    evaluate(node + ".scrollIntoView({block: 'nearest'})");
    return new Spot(
        Double.parseDouble(evaluate(node + ".getBoundingClientRect().left")) + x,
        Double.parseDouble(evaluate(node + ".getBoundingClientRect().top")) + y);
  }

  public void click(String selector, int x, int y) throws Exception {
    click(spot(selector, x + 0.5, y + 0.5), 0);
  }

  public void click(Spot spot, int modifiers) throws Exception {
    mouse("mousePressed", spot, modifiers);
    mouse("mouseReleased", spot, modifiers);
  }

  public void drag(Spot from, Spot to, int modifiers) throws Exception {
    mouse("mousePressed", from, 0);
    mouse("mouseMoved", to, modifiers);
    mouse("mouseReleased", to, modifiers);
  }

  /** Sends one event of the left button. It is held during a move. */
  public void mouse(String type, Spot spot, int modifiers) throws Exception {
    call(
        "Input.dispatchMouseEvent",
        Json.with(
            spot.json(), "type", type, "button", "left", "clickCount", 1, "modifiers", modifiers));
  }

  /** Sends "touchStart" or "touchEnd" for some fingers, by their numbers. */
  public void touch(String type, Map<Integer, Spot> fingers) throws Exception {
    List<Map<String, Object>> points =
        fingers.entrySet().stream()
            .map(finger -> Json.with(finger.getValue().json(), "id", finger.getKey()))
            .toList();
    call("Input.dispatchTouchEvent", Json.object("type", type, "touchPoints", points));
  }

  /** Drops a file from the desktop. */
  public void drop(Spot spot, Path file) throws Exception {
    Map<String, Object> data =
        Json.object(
            "items", List.of(),
            "files", List.of(file.toAbsolutePath().toString()),
            "dragOperationsMask", 1);
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      call("Input.dispatchDragEvent", Json.with(spot.json(), "type", type, "data", data));
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence data, boolean last) {
    partial.append(data);
    if (last) {
      answers.add(partial.toString());
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  public String evaluate(String expression) throws Exception {
    return call("Runtime.evaluate", "\"expression\":" + Json.line("String(" + expression + ")"))
        .get("result")
        .text("value", "");
  }

  private void call(String method, Map<String, Object> parameters) throws Exception {
    String object = Json.line(parameters);
    call(method, object.substring(1, object.length() - 1));
  }

  private Node call(String method, String parameters) throws Exception {
    socket
        .sendText("{\"id\":1,\"method\":\"" + method + "\",\"params\":{" + parameters + "}}", true)
        .get();
    return Json.parse(answers.take()).get("result");
  }
}

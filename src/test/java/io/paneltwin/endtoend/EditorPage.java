package io.paneltwin.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Browser;
import io.paneltwin.Needs;
import io.paneltwin.Running;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The editor in a browser, used with the mouse and keyboard alone. */
final class EditorPage implements AutoCloseable {
  final Browser browser;
  final String url;
  private final Running editor;

  /** Edits the folder "project". The screen shows at 100 %. */
  EditorPage(Path folder, String... options) throws Exception {
    Needs.program("chromium");
    Stream<String> fixed = Stream.of("edit", "project", "--http", "0", "--tcp", "0");
    editor = new Running(folder, Stream.concat(fixed, Stream.of(options)).toArray(String[]::new));
    url = editor.await("http://\\S+");
    browser = new Browser(folder, url);
    browser.resize(1440, 900);
    saved();
    browser.evaluate(
        "errors = [], onerror = onunhandledrejection = (e) => errors.push(e.reason ?? e)");
    typeInMenu("#zoom", "100");
  }

  void saved() throws Exception {
    browser.await("#state", "saved");
  }

  void click(String selector) throws Exception {
    browser.click(selector, 8, 8);
  }

  Browser.Spot at(int x, int y) throws Exception {
    return browser.spot("#stage", x, y);
  }

  /** Replaces what a field holds, and leaves it. */
  void fill(String selector, Object value) throws Exception {
    click(selector);
    browser.press("a", 65, Browser.CTRL);
    browser.typeKeys(value.toString());
    browser.press("Escape", 27);
  }

  /** Chooses from a menu by typing. */
  private void typeInMenu(String selector, String text) throws Exception {
    browser.type(selector, "");
    browser.typeKeys(text);
    browser.press("Escape", 27);
  }

  void set(String property, Object value) throws Exception {
    fill("#inspector [data-name=" + property + "] :is(textarea, input:not([type=color]))", value);
  }

  void choose(String property, Object value) throws Exception {
    typeInMenu("#inspector [data-name=" + property + "] select", value.toString());
  }

  /** Drags a new element from the palette, so that its middle is at a point. */
  void add(String type, int x, int y) throws Exception {
    browser.drag(browser.spot("[data-type=" + type + "]", 8, 8), at(x, y), Browser.ALT);
  }

  /** Waits until the canvas has a colour at a point. */
  void awaitColor(int x, int y, int rgb) throws Exception {
    Running.until(() -> (browser.canvas().getRGB(x, y) & 0xFFFFFF) == rgb);
  }

  /** Also fails if a script of the page has thrown. */
  @Override
  public void close() throws IOException {
    try (editor;
        browser) {
      assertThat(browser.evaluate("errors.join()")).isEmpty();
    } catch (Exception e) {
      throw new IOException(e);
    }
  }
}

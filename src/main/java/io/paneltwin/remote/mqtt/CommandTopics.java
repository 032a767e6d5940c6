package io.paneltwin.remote.mqtt;

import io.paneltwin.device.Receiver;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Timers;
import io.paneltwin.runtime.ValueText;
import io.paneltwin.settings.Setting;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What each command topic does. Decoding and drawing happen on the caller's thread; the module's
 * only copies the result.
 */
final class CommandTopics {
  /** The name under which the module knows the bytes of raw/in. */
  static final String CALLER = "mqtt";

  private static final String VARIABLE = "cmd/var/";
  private static final int USUAL_BEEP_MILLIS = 100;
  private static final int MAX_BEEP_MILLIS = 10_000;

  /** Long enough for what was drawn just before to have reached the panel. */
  private static final long REFRESH_MILLIS = 40;

  private interface Handler {
    void run(byte[] payload) throws IOException, InterruptedException;
  }

  private final Mqtt.Options options;
  private final ModuleHandle module;
  private final PublishQueue publishQueue;
  private final BacklightControl backlight;
  private final ScreenGuard guard;
  private final Map<String, Handler> handlers = new TreeMap<>();

  /** Used again, as garbage of this size soon costs a full collection, which stops the module. */
  private @Nullable Bitmap shot;

  CommandTopics(
      Mqtt.Options options,
      ModuleHandle module,
      PublishQueue publishQueue,
      BacklightControl backlight,
      ScreenGuard guard) {
    this.options = options;
    this.module = module;
    this.publishQueue = publishQueue;
    this.backlight = backlight;
    this.guard = guard;
    ScreenPainter painter = new ScreenPainter(module, guard);
    Receiver raw =
        module.connect(
            new Caller(CALLER, false, options.mayWrite()),
            (bytes, offset, length) ->
                publishQueue.event(
                    options.topic("raw/out"), Arrays.copyOfRange(bytes, offset, offset + length)));
    handlers.put("raw/in", payload -> raw.receive(payload, 0, payload.length));
    handlers.put("cmd/backlight", payload -> backlight(text(payload).strip()));
    handlers.put("cmd/page", payload -> page(text(payload).strip()));
    handlers.put("cmd/beep", this::beep);
    handlers.put("cmd/screenshot", payload -> screenshot());
    handlers.put("cmd/draw", payload -> painter.draw(Json.parse(text(payload))));
    handlers.put("cmd/image", painter::image);
    handlers.put("cmd/notify", payload -> painter.notice(text(payload)));
  }

  /** Takes the topic from "cmd" or "raw" on. Throws with the cause if it cannot be carried out. */
  void run(String command, byte[] payload) throws IOException, InterruptedException {
    Handler handler = handlers.get(command);
    if (handler != null) {
      handler.run(payload);
    } else if (command.startsWith(VARIABLE)) {
      module.setVariable(command.substring(VARIABLE.length()), text(payload));
    } else {
      throw new IllegalArgumentException(
          "there is no such command; there are cmd/var/ID, "
              + String.join(", ", handlers.keySet()));
    }
  }

  private void beep(byte[] payload) throws InterruptedException {
    int millis = payload.length == 0 ? USUAL_BEEP_MILLIS : rounded(text(payload), MAX_BEEP_MILLIS);
    module.run(face -> face.beep(millis * Timers.MILLISECOND));
  }

  /**
   * The loop takes things in the order of their times. So the first empty job follows all earlier
   * commands, and the second follows the refresh that they asked for, even if the loop is late.
   */
  private void screenshot() throws IOException, InterruptedException {
    module.run(face -> {});
    Thread.sleep(REFRESH_MILLIS);
    module.run(face -> {});
    shot = module.screen().snapshot(shot);
    publishQueue.event(options.topic("screenshot"), ImageFiles.encode(shot, "png"));
  }

  private void backlight(String text) throws IOException, InterruptedException {
    if (text.isEmpty()) {
      publishQueue.resend(options.topic("state/backlight"));
      return;
    }
    Node light =
        text.startsWith("{")
            ? Json.parse(text)
            : Node.EMPTY.or(ValueText.onOrOff(text) == null ? "brightness" : "state", text);
    BigDecimal state = ValueText.onOrOff(light.text("state", light.has("brightness") ? "ON" : ""));
    if (state == null) {
      throw new IllegalArgumentException("state: expected ON or OFF");
    }
    if (state.signum() > 0 && !light.has("brightness")) {
      module.run(backlight::switchOn);
    } else {
      int percent =
          state.signum() == 0
              ? 0
              : rounded(light.text("brightness", "").replaceFirst("%$", ""), 100);
      module.run(face -> backlight.set(face, percent));
    }
  }

  private void page(String text) throws InterruptedException {
    if (text.isEmpty()) {
      publishQueue.resend(options.topic("state/page"));
      return;
    }
    int page = number(text, 0xFFFF);
    module.run(
        face -> {
          if (!face.showPage(page)) {
            throw new IllegalArgumentException("there is no page or picture " + page);
          }
          guard.uncover(face);
        });
  }

  /** Templates often give 50.0 for 50. */
  private static int number(String text, int max) {
    return Setting.parseNumber(text.strip().replaceFirst("\\.0+$", ""), 0, max);
  }

  private static int rounded(String text, int max) {
    BigDecimal number = ValueText.number(text);
    return number(
        number == null ? text : number.setScale(0, RoundingMode.HALF_UP).toPlainString(), max);
  }

  private static String text(byte[] payload) {
    return SavedText.decode(payload);
  }
}

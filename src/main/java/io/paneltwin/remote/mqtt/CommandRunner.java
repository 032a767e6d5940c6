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
import io.paneltwin.runtime.Values;
import io.paneltwin.settings.Setting;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Carries out what arrives, in order, on a thread of its own. Decoding and drawing happen here; the
 * module's thread only copies the result.
 */
final class CommandRunner {
  /** The name under which the module knows the bytes of raw/in. */
  static final String CALLER = "mqtt";

  static final int MAX_IMAGE = 2 << 20;
  private static final int MAX_OTHER = 64 << 10;
  private static final int MAX_WAITING = 4 << 20;
  private static final int OVERHEAD = 256;
  private static final int MAX_BEEP_MILLIS = 10_000;

  /** Long enough for what was drawn just before to have reached the panel. */
  private static final long REFRESH_MILLIS = 40;

  private interface Handler {
    void run(byte[] payload) throws IOException, InterruptedException;
  }

  private final Mqtt.Options options;
  private final ModuleHandle module;
  private final PublishQueue publishQueue;
  private final EventPublisher events;
  private final StatePublisher states;
  private final BacklightControl backlight;
  private final ScreenGuard guard;
  private final ScreenPainter painter;
  private final Map<String, Handler> handlers = new TreeMap<>();
  private final BlockingQueue<PublishQueue.Message> waiting = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(MAX_WAITING);

  /** Used again, as garbage of this size soon costs a full collection, which stops the module. */
  private @Nullable Bitmap shot;

  CommandRunner(
      Mqtt.Options options,
      ModuleHandle module,
      PublishQueue publishQueue,
      EventPublisher events,
      StatePublisher states,
      BacklightControl backlight,
      ScreenGuard guard) {
    this.options = options;
    this.module = module;
    this.publishQueue = publishQueue;
    this.events = events;
    this.states = states;
    this.backlight = backlight;
    this.guard = guard;
    painter = new ScreenPainter(module, guard);
    Receiver raw =
        module.connect(
            new Caller(CALLER, false, options.mayWrite()),
            (bytes, offset, length) ->
                publishQueue.event(
                    options.topic("raw/out"), Arrays.copyOfRange(bytes, offset, offset + length)));
    handlers.put("raw/in", payload -> raw.receive(payload, 0, payload.length));
    handlers.put("cmd/backlight", payload -> backlight(text(payload).strip()));
    handlers.put("cmd/page", payload -> page(text(payload).strip()));
    handlers.put(
        "cmd/beep",
        payload -> {
          long nanos =
              (payload.length == 0 ? 100 : rounded(text(payload), MAX_BEEP_MILLIS))
                  * Timers.MILLISECOND;
          module.run(face -> face.beep(nanos));
        });
    handlers.put(
        "cmd/screenshot",
        payload -> {
          module.run(face -> {});
          Thread.sleep(REFRESH_MILLIS);
          // A loop that was held up comes to this only after the refresh that fell due meanwhile.
          module.run(face -> {});
          shot = module.screen().snapshot(shot);
          publishQueue.event(options.topic("screenshot"), ImageFiles.encode(shot, "png"));
        });
    handlers.put("cmd/draw", payload -> painter.draw(Json.parse(text(payload))));
    handlers.put("cmd/image", painter::image);
    handlers.put("cmd/notify", payload -> painter.notice(text(payload)));
  }

  /** Takes a message from the thread that reads the connection. */
  void offer(String topic, byte[] payload, boolean retained) {
    if (retained) {
      fail(topic, "a retained command is ignored; publish it without the retain flag");
    } else if (payload.length > (topic.endsWith("/cmd/image") ? MAX_IMAGE : MAX_OTHER)) {
      tooLarge(topic);
    } else if (room.tryAcquire(payload.length + OVERHEAD)) {
      waiting.add(new PublishQueue.Message(topic, payload, false));
    } else {
      fail(
          topic,
          "the command was dropped, as 4 MB of earlier ones are still waiting; send more slowly");
    }
  }

  void tooLarge(String topic) {
    fail(
        topic,
        "the payload is too large: the limit is 2 MB for a picture, and 64 KB for anything else");
  }

  void run() throws InterruptedException {
    while (true) {
      PublishQueue.Message message = waiting.take();
      room.release(message.payload.length + OVERHEAD);
      carryOut(message.topic, message.payload);
    }
  }

  void carryOut(String topic, byte[] payload) throws InterruptedException {
    try {
      handler(topic.replaceFirst("^paneltwin/[^/]*/", "")).run(payload);
      states.stir();
    } catch (IOException | IllegalArgumentException e) {
      fail(topic, String.valueOf(e.getMessage()));
    } catch (RuntimeException | VirtualMachineError e) {
      fail(topic, Mqtt.internalError(e));
    }
  }

  private Handler handler(String command) {
    if (command.startsWith("cmd/var/")) {
      return payload ->
          module.run(
              face -> {
                Values values = face.values();
                if (values == null) {
                  throw new IllegalArgumentException("only Topway and C3 have variables");
                }
                values.set(command.substring("cmd/var/".length()), text(payload));
              });
    }
    Handler handler = handlers.get(command);
    if (handler == null) {
      throw new IllegalArgumentException(
          "there is no such command; there are cmd/var/ID, "
              + String.join(", ", handlers.keySet()));
    }
    return handler;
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

  private void fail(String topic, String cause) {
    module.diagnostics().warn(EventPublisher.cut("mqtt: " + topic + ": " + cause));
    events.error(topic, cause);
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

package io.paneltwin.replay;

import io.paneltwin.device.Touch;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.protocol.HexText;
import io.paneltwin.raster.Pixels;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Setting;
import io.paneltwin.text.SavedText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A replay script: lines of hex for the module, and directives that start with {@code @}. */
public final class Script {
  /** A line that cannot be understood. */
  public static final class SyntaxException extends IOException {
    private static final long serialVersionUID = 1;

    SyntaxException(int line, @Nullable String cause) {
      super("line " + line + ": " + cause);
    }
  }

  private interface Step {
    void play(VirtualModule module) throws IOException, InterruptedException;
  }

  private static final long END_PAUSE = 250 * Timers.MILLISECOND;
  private static final int MAX_KEY = 63;
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");

  private final List<Step> steps = new ArrayList<>();
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final int[] touchX = new int[Touch.FINGERS];
  private final int[] touchY = new int[Touch.FINGERS];

  private Script() {}

  /** Reads the whole script, so that a mistake anywhere is found before anything is played. */
  public static Script parse(byte[] file) throws SyntaxException {
    Script script = new Script();
    int number = 0;
    for (Iterator<String> lines = SavedText.decode(file).lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      try {
        script.add(line.indexOf('#') < 0 ? line : line.substring(0, line.indexOf('#')));
      } catch (IllegalArgumentException e) {
        throw new SyntaxException(number, e.getMessage());
      }
    }
    script.flush();
    return script;
  }

  /** Plays the script, and the 250 ms after its end. */
  public void play(VirtualModule module) throws IOException, InterruptedException {
    for (Step step : steps) {
      step.play(module);
    }
    module.pass(END_PAUSE);
  }

  public static void savePng(Pixels screen, Path file) throws IOException {
    try {
      Files.write(file, ImageFiles.encode(screen, "png"));
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Causes.of(e), e);
    }
  }

  private void add(String line) {
    int at = line.indexOf('@');
    if (at < 0 || !SPACE.matcher(line.substring(0, at)).replaceAll("").isEmpty()) {
      HexText.parse(line, pending);
      return;
    }
    flush();
    String[] parts = SPACE.split(line.substring(at + 1), 2);
    String rest = parts.length < 2 ? "" : parts[1].replace('\u00A0', ' ').strip();
    List<String> words = List.of(SPACE.split(rest.toLowerCase(Locale.ROOT), -1));
    switch (parts[0].toLowerCase(Locale.ROOT)) {
      case "wait" -> {
        long nanos =
            number("@wait takes milliseconds", rest, Integer.MAX_VALUE) * Timers.MILLISECOND;
        steps.add(module -> module.pass(nanos));
      }
      case "time" -> {
        LocalDateTime time = time(rest);
        steps.add(module -> module.setTime(time));
      }
      case "png" -> {
        if (rest.isEmpty()) {
          throw new IllegalArgumentException("@png takes a file name");
        }
        Path file = Path.of(rest);
        steps.add(module -> savePng(module.screen(), file));
      }
      case "touch" -> addTouch(0, words, "@touch takes");
      case "finger" ->
          addTouch(
              number("@finger takes a finger's number", words.get(0), Touch.FINGERS - 1),
              words.subList(1, words.size()),
              "@finger takes its number, then");
      case "key" -> addKey(words);
      default ->
          throw new IllegalArgumentException(
              "@"
                  + parts[0]
                  + " is unknown; there are @wait, @time, @touch, @finger, @key and @png");
    }
  }

  private void addTouch(int finger, List<String> words, String takes) {
    String usage = takes + " down X Y, move X Y, or up";
    Touch touch = words.isEmpty() ? null : Touch.named(words.get(0));
    if (touch == null || (words.size() != 3 && !words.equals(List.of("up")))) {
      throw new IllegalArgumentException(usage);
    }
    int x = words.size() == 3 ? number(usage, words.get(1), 0xFFFF) : touchX[finger];
    int y = words.size() == 3 ? number(usage, words.get(2), 0xFFFF) : touchY[finger];
    touchX[finger] = x;
    touchY[finger] = y;
    act(firmware -> firmware.touch(finger, touch, x, y));
  }

  private void addKey(List<String> words) {
    String usage = "@key takes a key's number, then down or up if it is not a short press";
    int key = number(usage, words.get(0), MAX_KEY);
    String phase = String.join(" ", words.subList(1, words.size()));
    if (!List.of("", "down", "up").contains(phase)) {
      throw new IllegalArgumentException(usage);
    }
    if (!phase.equals("up")) {
      act(firmware -> firmware.key(key, true));
    }
    if (!phase.equals("down")) {
      act(firmware -> firmware.key(key, false));
    }
  }

  private void act(Consumer<Firmware> action) {
    steps.add(module -> module.act(action));
  }

  private void flush() {
    if (pending.size() > 0) {
      byte[] bytes = pending.toByteArray();
      pending.reset();
      steps.add(module -> module.send(bytes));
    }
  }

  private static int number(String usage, String text, int max) {
    try {
      return Setting.parseNumber(text, 0, max);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          usage + ": " + e.getMessage() + ", not \"" + text + "\"", e);
    }
  }

  private static LocalDateTime time(String text) {
    try {
      LocalDateTime time = LocalDateTime.parse(text.replace(' ', 'T'));
      if (time.getYear() / 100 != 20) {
        throw new IllegalArgumentException("the module's clock runs from 2000 to 2099");
      }
      return time;
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "@time takes a time such as 2026-12-20T10:30:00, not \"" + text + "\"", e);
    }
  }
}

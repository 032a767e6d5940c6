package io.paneltwin.cli;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.app.options.Flags;
import io.paneltwin.capture.Capture;
import io.paneltwin.capture.CaptureException;
import io.paneltwin.identify.Identification;
import io.paneltwin.identify.Summary;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** {@code paneltwin identify}. */
final class IdentifyCommand implements Subcommand {
  private static final int UNKNOWN = 1;
  private static final int HEAD = 1 << 16;
  private static final String FRAME_START = "(?i)aa|5a.{0,4}a5";

  /** What a subcommand does with a host that it knows. */
  interface Sequel {
    void run(Identification found, Capture capture) throws IOException, InterruptedException;
  }

  @Override
  public String name() {
    return "identify";
  }

  @Override
  public String operand() {
    return "CAPTURE";
  }

  @Override
  public String summary() {
    return "Say which dialect a captured host speaks, what it needs, and the settings to use";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.common(List.of(Flags.HOST_CHANNEL, LineSettings.BAUD));
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    return identify(
        operand, settings, terminal, (found, capture) -> terminal.print(Summary.settings(found)));
  }

  /** Prints what was found, and goes on unless the dialect is unknown. Returns the exit code. */
  static int identify(String operand, Settings settings, Terminal terminal, Sequel sequel)
      throws IOException, InterruptedException {
    Identification.Given given =
        new Identification.Given(
            settings.find(Flags.DIALECT),
            settings.find(Flags.SIZE),
            settings.find(LineSettings.BAUD));
    String reason;
    try (Capture capture = CaptureOperand.open(operand, settings, terminal)) {
      Identification found = Identification.of(capture, Dialects.ALL, given);
      Summary.of(found).forEach(terminal::print);
      sequel.run(found, capture);
      return 0;
    } catch (Identification.UnknownException e) {
      reason = e.getMessage();
    } catch (IOException e) {
      if (!(e.getCause() instanceof CaptureException refusal && isMereText(operand, refusal))) {
        throw e;
      }
      reason = "it is text, and no record of a display's frames (" + refusal.getMessage() + ")";
    }
    terminal.print("dialect=unknown");
    terminal.print(Summary.row("reason", String.valueOf(reason)));
    return UNKNOWN;
  }

  /** Tells what some other device has printed from a capture of frames that has a mistake. */
  private static boolean isMereText(String operand, CaptureException refusal) throws IOException {
    if (refusal.isProse || operand.equals("-") || !Files.isRegularFile(Arguments.path(operand))) {
      return refusal.isProse || refusal.line > 0;
    }
    try (InputStream in = Files.newInputStream(Arguments.path(operand))) {
      String head = SavedText.decode(in.readNBytes(HEAD)).replaceAll("(?m)^#.*|\\s", "");
      long hex = head.chars().filter(HexFormat::isHexDigit).count();
      boolean frames = 2 * hex > head.length() && Pattern.compile(FRAME_START).matcher(head).find();
      return !frames && head.chars().noneMatch(Character::isISOControl);
    }
  }
}

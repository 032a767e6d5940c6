package io.paneltwin.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.Capture;
import io.paneltwin.capture.CaptureException;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.raster.Pixels;
import io.paneltwin.screentext.TextRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** A script or a capture, checked and ready to be played. */
public final class Script {
  /** A line that cannot be understood. */
  public static final class SyntaxException extends IOException {
    private static final long serialVersionUID = 1;

    SyntaxException(CaptureException cause) {
      super("line " + Math.max(cause.line, 1) + ": " + cause.reason, cause);
    }
  }

  private final Capture capture;

  @API(status = INTERNAL)
  public Script(Capture capture) {
    this.capture = capture;
  }

  /** Reads the whole script, so that a mistake anywhere is found before anything is played. */
  public static Script parse(byte[] file) throws SyntaxException {
    try {
      return new Script(Capture.of(file.clone(), Capture.Hints.NONE));
    } catch (CaptureException e) {
      throw new SyntaxException(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Plays the script, and the 250 ms after its end. Then throws if an expectation has failed. */
  public void play(VirtualModule module) throws IOException, InterruptedException {
    List<String> failures = new ArrayList<>();
    if (play(module, failures::add) > 0) {
      throw new IOException(String.join("\n", failures));
    }
  }

  /** The same, but tells of each failed expectation as it comes, and returns their number. */
  @API(status = INTERNAL)
  public int play(VirtualModule module, Consumer<String> failures)
      throws IOException, InterruptedException {
    if (capture.expectsText()) {
      module.followText();
    }
    Player player = new Player(module, failures);
    capture.read(player);
    return player.finish();
  }

  public static void savePng(Pixels screen, Path file) throws IOException {
    save(file, ImageFiles.encode(screen, "png"));
  }

  /** Writes a line {@code X Y TEXT} for each run. */
  @API(status = INTERNAL)
  public static void saveText(List<TextRun> runs, Path file) throws IOException {
    StringBuilder lines = new StringBuilder();
    runs.forEach(run -> lines.append(run.x() + " " + run.y() + " " + run.text() + "\n"));
    save(file, lines.toString().getBytes(UTF_8));
  }

  private static void save(Path file, byte[] bytes) throws IOException {
    try {
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Causes.of(e), e);
    }
  }
}

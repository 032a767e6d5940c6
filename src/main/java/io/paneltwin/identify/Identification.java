package io.paneltwin.identify;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.Capture;
import io.paneltwin.capture.CaptureListener;
import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.readers.LinkReader;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.hints.DialectJudge;
import io.paneltwin.protocol.hints.Verdict;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a capture says about its host.
 *
 * @param viewed the screen in the coordinates that the host draws in
 * @param quarters how far that is turned on the module's panel
 * @param sizeSource how the size was found, as a phrase
 * @param baud null if the capture does not say
 */
@API(status = INTERNAL)
public record Identification(
    Verdict verdict,
    Needs needs,
    Size viewed,
    int quarters,
    String sizeSource,
    @Nullable Integer baud) {
  /** The source of a size that the user gave. */
  public static final String GIVEN = "as given";

  /** What the user already knows; null for each that is to be found. */
  public record Given(@Nullable String dialect, @Nullable Size size, @Nullable Integer baud) {
    public static final Given NOTHING = new Given(null, null, null);
  }

  /** The capture fits no dialect. The message says what that may mean. */
  public static final class UnknownException extends Exception {
    private static final long serialVersionUID = 1;

    UnknownException(String message) {
      super(message);
    }
  }

  /** Reads a capture twice, in flat memory: for its dialect, and then for its needs. */
  public static Identification of(Capture capture, List<Dialect> dialects, Given given)
      throws IOException, InterruptedException, UnknownException {
    Verdict verdict = judge(capture, dialects, given.dialect);
    Needs needs = LinkReader.read(capture, named(dialects, verdict.dialect()), verdict);
    String better = tieBreaker(verdict, needs, named(dialects, "v3se").usualSize());
    if (!better.equals(verdict.dialect())) {
      verdict = verdict.preferring(better);
      needs = LinkReader.read(capture, named(dialects, better), verdict);
    }
    ScreenChoice screen =
        ScreenChoice.of(named(dialects, verdict.dialect()), needs, verdict.damaged(), given.size);
    return new Identification(
        verdict,
        needs,
        screen.viewed(),
        screen.quarters(),
        screen.source(),
        given.baud != null ? given.baud : capture.baud());
  }

  public String dialect() {
    return verdict.dialect();
  }

  /** Returns what {@code --size} takes. */
  public Size panel() {
    return quarters % 2 == 1 ? viewed.turned() : viewed;
  }

  private static Verdict judge(Capture capture, List<Dialect> dialects, @Nullable String asked)
      throws IOException, InterruptedException, UnknownException {
    DialectJudge judge =
        new DialectJudge(asked == null ? dialects : List.of(named(dialects, asked)));
    capture.read(
        new CaptureListener() {
          private long now;

          @Override
          public void host(byte[] bytes) {
            judge.add(bytes);
          }

          @Override
          public void timeIs(long nanos) {
            if (nanos - now >= LinkReader.PAUSE) {
              judge.pause();
            }
            now = nanos;
          }
        });
    Verdict verdict = judge.verdict();
    if (verdict != null) {
      return verdict;
    }
    if (judge.length() == 0) {
      throw new UnknownException("the capture has no bytes from a host");
    }
    if (asked != null) {
      throw new UnknownException(
          "the bytes do not fit " + asked + "; leave --dialect out to try all");
    }
    throw new UnknownException(
        judge.tailedFrames() > 0
            ? "there are frames from AA to CC 33 C3 3C, but too few are any dialect's commands;"
                + " this may be the module's side of the link, so try the other wire or --host-channel"
            : "the "
                + judge.length()
                + " bytes hold no frames of any dialect; check the baud rate, that the line is"
                + " the host's TX, and that its levels are not inverted");
  }

  /** Of dialects that fit equally, the module's greeting or the screen's size may favour one. */
  private static String tieBreaker(Verdict verdict, Needs needs, Size v3se) {
    if (needs.greetedAs != null && verdict.dialects().contains(needs.greetedAs)) {
      return needs.greetedAs;
    }
    boolean printer =
        verdict.dialect().equals("ta")
            && verdict.dialects().contains("v3se")
            && needs.buttons().isEmpty()
            && needs.size.fits(v3se, verdict.damaged());
    return printer ? "v3se" : verdict.dialect();
  }

  private static Dialect named(List<Dialect> dialects, String name) {
    return dialects.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }
}

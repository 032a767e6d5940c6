package io.paneltwin.identify.needs;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Finds the smallest usual screen that holds what a host draws. */
@API(status = INTERNAL)
public final class SizeGuess {
  private static final List<Size> USUAL =
      sizes(
          "320x240 480x272 240x320 272x480 640x480 800x480 480x640 480x800 800x600 600x800"
              + " 1024x600 600x1024 1024x768 768x1024 1280x800 800x1280 1920x1080");

  /** These are taken only if the host draws right up to their edges. */
  private static final List<Size> RARE = sizes("480x320 320x480 480x480 1280x720 1366x768");

  /** Hosts often give a corner one past the last pixel. */
  private static final int SLACK = 1;

  private static final class Candidate {
    long outside;
    long textsCut;
    boolean reachesRight;
    boolean reachesBottom;
  }

  private final Map<Size, Candidate> candidates = new LinkedHashMap<>();
  private long points;
  private long texts;

  SizeGuess() {
    Stream.concat(RARE.stream(), USUAL.stream())
        .forEach(size -> candidates.put(size, new Candidate()));
  }

  /** Takes the furthest pixel of one frame or touch. */
  public void reaches(int x, int y) {
    if (x < 2048 && y < 2048) {
      points++;
      candidates.forEach(
          (size, candidate) -> {
            candidate.outside += x > size.width() + SLACK || y > size.height() + SLACK ? 1 : 0;
            candidate.reachesRight |= Math.abs(x - size.width()) <= SLACK;
            candidate.reachesBottom |= Math.abs(y - size.height()) <= SLACK;
          });
    }
  }

  /** Takes a pixel that lies on the screen for certain. */
  public void holds(int x, int y) {
    reaches(x + SLACK + 1, y + SLACK + 1);
  }

  /** Takes where a line of text ends. That counts for less, as text may be meant to wrap. */
  public void textEnds(int x) {
    texts++;
    candidates.forEach((size, candidate) -> candidate.textsCut += x > size.width() ? 1 : 0);
  }

  /** Whether the capture has any coordinates. */
  public boolean isInformed() {
    return points > 0;
  }

  /** Takes the count of damaged frames, as noise also makes coordinates that lie far out. */
  public boolean fits(Size size, long damaged) {
    Candidate candidate = candidates.get(size);
    return candidate != null
        && candidate.outside <= Math.min(damaged + points / 200, points / 8)
        && 5 * candidate.textsCut <= texts;
  }

  /** Returns null if no usual screen holds it. */
  public @Nullable Size smallest(long damaged) {
    Size usual = USUAL.stream().filter(size -> fits(size, damaged)).findFirst().orElse(null);
    return RARE.stream()
        .filter(size -> fits(size, damaged) && (usual == null || size.area() < usual.area()))
        .filter(size -> isFilled(requireNonNull(candidates.get(size))))
        .findFirst()
        .orElse(usual);
  }

  private static boolean isFilled(Candidate candidate) {
    return candidate.reachesRight && candidate.reachesBottom;
  }

  private static List<Size> sizes(String list) {
    return Stream.of(list.split(" ", -1)).map(Size::parse).toList();
  }
}

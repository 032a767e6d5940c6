package io.paneltwin.protocol.hints;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What a host's bytes were found to be.
 *
 * @param dialects those that fit equally well, the likeliest first
 * @param dgusHeader the two bytes that start a frame, if the dialect is DGUS
 * @param understood how many of the frames the first dialect takes
 * @param frames counts each damaged stretch between two frames as one
 * @param damaged how often there were stray bytes, or a frame that no dialect takes
 */
@API(status = INTERNAL)
public record Verdict(
    List<String> dialects,
    Envelope envelope,
    int dgusHeader,
    long understood,
    long frames,
    long damaged) {
  private static final Map<String, String> LOOKS =
      Map.of(
          "dgus", "DGUS frames",
          "topway", "Topway's packets",
          "c3", "C3's packets",
          "t5uic1", "the frames of DWIN's T5UIC1, as in the Ender-3 V2",
          "stone", "STONE's frames",
          "ampire", "Ampire's frames",
          "ta", "the frames of DWIN's TA set",
          "v3se", "the frames of the Ender-3 V3 SE");

  public String dialect() {
    return dialects.get(0);
  }

  /** Rounds down, so that 100 means all. */
  public int percent() {
    return (int) (100 * understood / Math.max(frames, 1));
  }

  /** Returns the same with another of its dialects as the likeliest. */
  public Verdict preferring(String dialect) {
    List<String> order = Stream.concat(Stream.of(dialect), dialects.stream()).distinct().toList();
    return new Verdict(order, envelope, dgusHeader, understood, frames, damaged);
  }

  /** Returns the flags that a module needs for the envelope, each after a space. */
  public String framingFlags() {
    return (dialect().equals("dgus") && dgusHeader != FrameScanner.DGUS_HEADER
            ? String.format(Locale.ROOT, " --dgus-header %04X", dgusHeader)
            : "")
        + (envelope == Envelope.DGUS_CRC ? " --dgus-crc on" : "");
  }

  /** Returns a sentence for the user of a module that could not use these bytes. */
  public String advice() {
    boolean pair = dialects.size() == 2 && !dialect().equals("dwin");
    List<String> others = dialects.subList(pair ? 2 : 1, dialects.size());
    return "the host's bytes look like "
        + LOOKS.getOrDefault(dialect(), "DWIN's classic frames")
        + ", and fit --dialect "
        + dialect()
        + (pair ? " or --dialect " + dialects.get(1) : "")
        + framingFlags()
        + (others.isEmpty() ? "" : " (or equally " + String.join(", ", others) + ")");
  }
}

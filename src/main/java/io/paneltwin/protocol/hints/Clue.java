package io.paneltwin.protocol.hints;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a frame gives away about its host, with the dialects that send such frames. */
@API(status = INTERNAL)
public enum Clue {
  DGUS("DGUS frames", "dgus"),
  TOPWAY("Topway's packets", "topway"),
  C3("C3's packets", "c3"),
  T5UIC1("the frames of DWIN's T5UIC1, as in the Ender-3 V2", "t5uic1"),

  /** Drawing with a palette, which all of these share. */
  CLASSIC("DWIN's classic frames", "dwin", "synlink", "ampire", "stone", "ta", "v3se"),

  STONE("STONE's frames", "stone"),
  V3SE("the frames of the Ender-3 V3 SE", "v3se"),
  TA_OR_V3SE("the frames of DWIN's TA set, or of the Ender-3 V3 SE", "ta", "v3se"),
  T5UIC1_OR_V3SE("the frames of an Ender-3's panel", "t5uic1", "v3se");

  private static final int RECTANGLE = 8;

  /** The fields of command 98 before its text, and where among them its mode is. */
  private static final int TEXT_FIELDS = 11;

  private static final int TEXT_MODE = 5;

  private final String looks;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> dialects;

  Clue(String looks, String... dialects) {
    this.looks = looks;
    this.dialects = List.of(dialects);
  }

  /** Returns the names that {@code --dialect} takes, the likeliest first. */
  public List<String> dialects() {
    return dialects;
  }

  /** Returns a sentence for the user of a module that could not use such frames. */
  public String advice() {
    return "the host's bytes look like "
        + looks
        + ", and fit --dialect "
        + String.join(" or --dialect ", this == CLASSIC ? dialects.subList(0, 1) : dialects);
  }

  /**
   * Judges what lay between an AA and the tail: an opcode at {@code from}, and its data. The length
   * must fit too, so that noise seldom passes. Returns null if it could be anyone's.
   */
  public static @Nullable Clue of(byte[] frame, int from, int to) {
    int data = from + 1;
    int length = to - data;
    int first = length > 0 ? frame[data] & 0xFF : -1;
    return switch (frame[from] & 0xFF) {
      case 0x30, 0x31 -> when(length == 0, TOPWAY);
      case 0x3D -> length == 0 ? T5UIC1_OR_V3SE : when(length == 6 && first == 0, TOPWAY);
      case 0x3E -> when(length == 4 && first == 0, TOPWAY);
      case 0x42 -> when(length > 4 && first == 0, TOPWAY);
      case 0x44 -> when(length == 8 && first == 0, TOPWAY);

      case 0x01, 0x25 -> when(length == 2, T5UIC1);
      case 0x03 -> when(length > 2 && length % 4 == 2, T5UIC1);
      case 0x05 -> when(length == 11, T5UIC1);
      case 0x11 -> when(length >= 9, T5UIC1);
      case 0x22 -> when(length == 2 && first == 0, T5UIC1);
      case 0x23 -> when(length >= 6, T5UIC1);
      case 0x27 -> when(length == 13, T5UIC1);
      case 0x34 -> when(length == 3 && first == 0x5A, T5UIC1);

      case 0x09 -> when(length == 13, T5UIC1_OR_V3SE);
      case 0x14 -> when(length > 11, T5UIC1_OR_V3SE);
      case 0x15 -> when(length > 11, V3SE);
      case 0x84 -> when(length >= 2 && (frame[data + 1] == 0 || frame[data + 1] == -1), V3SE);
      case 0x7D -> when(length == 3, TA_OR_V3SE);
      case 0x96 -> when(length > 5, TA_OR_V3SE);

      case 0xE0 -> when(length == 3, STONE);
      case 0x7C -> when(first == 1 && (length == 6 || length == 7), STONE);

      case 0x40 -> when(length == 4 || length == 6, CLASSIC);
      case 0x52 -> when(length == 0, CLASSIC);
      case 0x53, 0x54, 0x55, 0x56, 0x6E, 0x6F -> when(length > 4, CLASSIC);
      case 0x59, 0x5A, 0x5B, 0x5C -> when(length > 0 && length % RECTANGLE == 0, CLASSIC);
      case 0x71 -> when(length == 13 || length == 14, CLASSIC);
      case 0x97 -> when(length >= 8, CLASSIC);
      case 0x98 ->
          length < TEXT_FIELDS ? null : ofText(frame[data + TEXT_MODE], length - TEXT_FIELDS);
      default -> null;
    };
  }

  private static Clue ofText(int mode, int length) {
    if ((mode & 0x80) == 0) {
      return TA_OR_V3SE;
    }
    boolean loneByteInUnicode = (mode & 0x0F) == 5 && length % 2 == 1;
    return loneByteInUnicode ? STONE : CLASSIC;
  }

  private static @Nullable Clue when(boolean fits, Clue clue) {
    return fits ? clue : null;
  }
}

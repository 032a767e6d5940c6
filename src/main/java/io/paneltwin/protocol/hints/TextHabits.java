package io.paneltwin.protocol.hints;

/** What tells DWIN's relatives apart where their tables agree: the ways they read command 98. */
final class TextHabits {
  private static final int TEXT = 0x98;

  // From the opcode.
  private static final int LIBRARY = 5;
  private static final int MODE = 6;
  private static final int SIZE = 7;
  private static final int CHARACTERS = 12;

  private static final int DRAWS_LETTERS = 0x80;
  private static final int UNICODE = 5;

  private static final int LAST_SIZE = 0x1E;

  /** From here on STONE's libraries have a size of their own, and ignore the frame's. */
  private static final int SIZED_LIBRARIES = 0x20;

  private TextHabits() {}

  /** Whether a host would send a dialect this frame, which that dialect's table accepts. */
  static boolean suit(String dialect, byte[] frame, int from, int to) {
    if ((frame[from] & 0xFF) != TEXT) {
      return true;
    }
    int mode = frame[from + MODE];
    int encoding = mode & 0x0F;
    boolean loneByte = encoding == UNICODE && (to - from - CHARACTERS) % 2 == 1;
    return encoding <= UNICODE
        && ((frame[from + SIZE] & 0xFF) <= LAST_SIZE || frame[from + LIBRARY] >= SIZED_LIBRARIES)
        && (!loneByte || dialect.equals("stone"))
        && ((mode & DRAWS_LETTERS) != 0 || dialect.equals("ta") || dialect.equals("v3se"));
  }
}

package io.paneltwin.protocol.hints;

/**
 * Follows whatever starts like a DGUS frame to where its length says that it ends. DGUS I may have
 * any two bytes as its header, so this also learns a header from frames that follow one another.
 */
final class DgusOutlines {
  /** The header and the length. */
  private static final int HEAD = 3;

  /** More than the longest frame. */
  private static final int RING = 512;

  private static final int ENOUGH = 4;
  private static final int FIRST_COMMAND = 0x80;
  private static final int LAST_COMMAND = 0x84;
  private static final int WRITE = 0x82;

  /** An unusual header that frames have been seen to have, or -1. */
  int learnt = -1;

  // Of the frame that ends at each place in the stream, modulo RING.
  private final int[] lengths = new int[RING];
  private final int[] headers = new int[RING];
  private final int[] inARow = new int[RING];
  private final boolean[] wrote = new boolean[RING];

  /**
   * Takes the last four bytes of a stream that has so many. Returns the length of the frame that
   * ends with them, or 0.
   */
  int next(long count, int header, int stated, int command) {
    int before = (int) ((count + RING - HEAD - 1) % RING);
    if (count > HEAD && command >= FIRST_COMMAND && command <= LAST_COMMAND && stated >= HEAD) {
      int end = (before + HEAD + stated) % RING;
      boolean follows = lengths[before] > 0 && headers[before] == header;
      if (lengths[end] == 0 || follows || header == FrameScanner.DGUS_HEADER) {
        lengths[end] = HEAD + stated;
        headers[end] = header;
        inARow[end] = follows ? inARow[before] + 1 : 1;
        wrote[end] = command == WRITE || (follows && wrote[before]);
        // One byte over and over, as a wrong baud rate gives, would pass otherwise.
        boolean varied = header >> 8 != (header & 0xFF) && header >> 8 != command;
        learnt = learnt < 0 && inARow[end] >= ENOUGH && wrote[end] && varied ? header : learnt;
      }
    }
    lengths[before] = 0;
    return lengths[(int) (count % RING)];
  }
}

package io.paneltwin.capture;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One step of a capture: bytes on a channel, a script's directive, or only a time.
 *
 * @param nanos by the file's own clock
 * @param repeats how often the bytes were sent; 0 if there are none
 */
@SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
record Piece(String channel, long nanos, byte[] bytes, long repeats, @Nullable Action action) {
  static final long UNTIMED = Long.MIN_VALUE;

  interface Action {
    void tell(CaptureListener listener) throws IOException, InterruptedException;
  }

  boolean isTimed() {
    return nanos != UNTIMED;
  }
}

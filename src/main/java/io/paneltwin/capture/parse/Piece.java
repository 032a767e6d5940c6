package io.paneltwin.capture.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.CaptureListener;
import java.io.IOException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One step of a capture: bytes on a channel, a script's directive, or only a time.
 *
 * @param nanos by the file's own clock
 * @param repeats how often the bytes were sent; 0 if there are none
 */
@SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
@API(status = INTERNAL)
public record Piece(
    String channel, long nanos, byte[] bytes, long repeats, @Nullable Action action) {
  public static final long UNTIMED = Long.MIN_VALUE;

  /** The channel of a script's lines that start with it. It is always the module's. */
  public static final String RECORDED = "# <";

  public interface Action {
    void tell(CaptureListener listener) throws IOException, InterruptedException;
  }

  public boolean isTimed() {
    return nanos != UNTIMED;
  }
}

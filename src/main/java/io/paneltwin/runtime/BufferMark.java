package io.paneltwin.runtime;

/**
 * How much unhandled input makes an original module lower /BUSY.
 *
 * @param frameEnd the four bytes that end a frame, if the limit counts frames; 0 if it counts bytes
 */
public record BufferMark(int limit, int frameEnd) {
  /** That of most modules. */
  public static final BufferMark BYTES = new BufferMark(32 << 10, 0);
}

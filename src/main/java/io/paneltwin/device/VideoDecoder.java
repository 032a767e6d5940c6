package io.paneltwin.device;

import io.paneltwin.raster.Size;
import java.io.IOException;

/** Turns video files and a camera into frames that fit the screen. */
public interface VideoDecoder {
  int FRAMES_PER_SECOND = 25;

  /** What became of a request for a frame. */
  enum Frame {
    NEW,
    NOT_YET,
    ENDED
  }

  /** A running video. It waits while nobody asks for frames. */
  interface Video {
    /**
     * Takes the next frame as RGB565 pixels; throws, with the cause, if the video is unplayable.
     */
    Frame next(short[] pixels) throws IOException;

    void close();
  }

  Video openFile(Speaker.Clip file, Size size) throws IOException;

  /** Opens the analogue input: 0 is composite and 1 is S-Video. */
  Video openCamera(boolean ntsc, int input, Size size) throws IOException;

  /** Returns a file's sound track from some way in. */
  Speaker.Clip soundOf(Speaker.Clip file, long fromMillis);
}

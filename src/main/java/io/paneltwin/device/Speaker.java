package io.paneltwin.device;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Stereo sound output. */
public interface Speaker {
  /** A sound in a format that Java Sound reads, such as WAV. */
  interface Clip {
    String name();

    /** May be called on any thread, and more than once. */
    InputStream open() throws IOException;
  }

  /** Replaces whatever is playing by the clips in order, that many times over. */
  void play(List<Clip> clips, int times);

  void stop();

  /** Says that by their lengths the clips are over. What is still buffered may play out. */
  default void finished() {}

  /** Sets each channel's gain, from 0 to 1. */
  void setVolume(double left, double right);
}

package io.paneltwin.device;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Reads sound files through Java Sound. */
public final class Wav {
  private Wav() {}

  /** Opens a sound as 16-bit little-endian PCM, with its own rate and channels. */
  public static AudioInputStream open(InputStream file) throws IOException {
    try {
      AudioInputStream in = AudioSystem.getAudioInputStream(new BufferedInputStream(file));
      AudioFormat format = in.getFormat();
      if (format.getChannels() > 2 || !(format.getSampleRate() >= 1)) {
        throw new IOException("it is neither mono nor stereo sound");
      }
      return AudioSystem.getAudioInputStream(
          new AudioFormat(format.getSampleRate(), 16, format.getChannels(), true, false), in);
    } catch (UnsupportedAudioFileException | IllegalArgumentException e) {
      throw new IOException("it is not a PCM, A-law or mu-law WAV file", e);
    }
  }

  /** Returns how long a clip plays, by its header. */
  public static long nanos(Speaker.Clip clip) throws IOException {
    try (InputStream file = clip.open();
        AudioInputStream in = open(file)) {
      return (long) (Math.max(in.getFrameLength(), 0) * 1e9 / in.getFormat().getFrameRate());
    }
  }
}

package io.paneltwin.device.linux;

import io.paneltwin.device.Speaker;
import io.paneltwin.device.Threads;
import io.paneltwin.device.Wav;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** Plays through ALSA's default device, by way of Java Sound, on a thread of its own. */
public final class AlsaSpeaker implements Speaker {
  /** Small, so that a stop or a new volume is soon heard. */
  private static final int CHUNK = 2048;

  private static final int BUFFERED_CHUNKS = 8;

  private record Request(List<Clip> clips, int times) {}

  private final Consumer<String> warnings;
  private volatile @Nullable Request wanted;
  private volatile double left = 1;
  private volatile double right = 1;
  private @Nullable Thread player;

  public AlsaSpeaker(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  @Override
  public void play(List<Clip> clips, int times) {
    wanted = new Request(clips, times);
    if (player == null) {
      player = Threads.start("speaker", this::serve);
    }
    LockSupport.unpark(player);
  }

  @Override
  public void stop() {
    wanted = null;
  }

  @Override
  public void setVolume(double newLeft, double newRight) {
    left = newLeft;
    right = newRight;
  }

  @SuppressWarnings("ReferenceEquality") // The same clips asked for again are a new request.
  private void serve() {
    Request last = null;
    while (true) {
      Request request = wanted;
      if (request == null || request == last) {
        LockSupport.park();
        continue;
      }
      last = request;
      BooleanSupplier current = () -> wanted == request;
      boolean working = true;
      for (int i = 0;
          working && current.getAsBoolean() && i < request.times * request.clips.size();
          i++) {
        working = playClip(request.clips.get(i % request.clips.size()), current);
      }
    }
  }

  private boolean playClip(Clip clip, BooleanSupplier current) {
    try (InputStream file = clip.open();
        AudioInputStream sound = Wav.open(file)) {
      int channels = sound.getFormat().getChannels();
      AudioFormat stereo = new AudioFormat(sound.getFormat().getSampleRate(), 16, 2, true, false);
      try (SourceDataLine line = AudioSystem.getSourceDataLine(stereo)) {
        line.open(stereo, BUFFERED_CHUNKS * CHUNK);
        line.start();
        byte[] in = new byte[CHUNK * channels / 2];
        for (int count = sound.read(in);
            count > 0 && current.getAsBoolean();
            count = sound.read(in)) {
          byte[] out = mix(in, count, channels, left, right);
          line.write(out, 0, out.length);
        }
        if (current.getAsBoolean()) {
          line.drain();
        }
      }
      return true;
    } catch (IOException e) {
      warnings.accept("cannot play " + clip.name() + ": " + e.getMessage());
    } catch (LineUnavailableException | IllegalArgumentException e) {
      warnings.accept("cannot play " + clip.name() + ": ALSA has no free sound device");
    }
    return false;
  }

  /** Makes 16-bit mono or stereo samples into stereo ones with a gain for each side. */
  static byte[] mix(byte[] samples, int length, int channels, double left, double right) {
    ByteBuffer in = ByteBuffer.wrap(samples).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer out = ByteBuffer.allocate(length * 2 / channels).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < length; at += 2 * channels) {
      out.putShort((short) (in.getShort(at) * left));
      out.putShort((short) (in.getShort(at + 2 * (channels - 1)) * right));
    }
    return out.array();
  }
}

package io.paneltwin.protocol.dgus.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.device.Wav;
import io.paneltwin.flash.Media;
import io.paneltwin.protocol.StoredClip;
import io.paneltwin.runtime.Beeper;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.apiguardian.api.API;

/** Beeps and clicks, and the project's WAV files where it has them. */
@API(status = INTERNAL)
public final class Sounds {

  private static final long CLICK = 20 * Timers.MILLISECOND;
  private static final int MILLIS_A_COUNT = 8;

  private final Board board;
  private final ModuleConfig config;
  private final Beeper beeper;
  private final Timers.Timer finished;
  private final BitSet stored = new BitSet();
  private int volume;

  Sounds(Stage stage) {
    board = stage.board;
    config = stage.config;
    volume = fullVolume();
    beeper = new Beeper(board);
    finished = board.timers().create(board.speaker()::finished);
    for (String name : board.flash().names(Media.SOUNDS)) {
      stored.set(Integer.parseInt(name.substring(Media.SOUNDS.length())));
    }
  }

  /** Beeps for a remote user. */
  public void signal(long nanos) {
    beeper.signal(nanos);
  }

  void beep(int millis) {
    beeper.beep(millis * Timers.MILLISECOND);
  }

  /** Plays a sound, or beeps if there is none. A count of 0 stops either. */
  void play(int id, int count) {
    if (count == 0) {
      stop();
    } else if (!playFile(id)) {
      beep(count * MILLIS_A_COUNT);
    }
  }

  /** A T5L's editor writes a control's sound in either all six bits or only the top four. */
  void click(int sound) {
    boolean shifted = config.generation == Generation.T5L && sound % 4 == 0 && !stored.get(sound);
    if (config.clicks() && (sound == 0 || !playFile(shifted ? sound / 4 : sound))) {
      beeper.click(CLICK);
    }
  }

  /** Marlin's volume slider for a T5 runs up to FF. */
  int fullVolume() {
    return config.generation == Generation.T5 ? 0xFF : 0x40;
  }

  void setVolume(int level) {
    if (level != volume) {
      volume = level;
      double gain = Math.min(1, (double) level / fullVolume());
      board.speaker().setVolume(gain, gain);
    }
  }

  /** The loudspeaker outlives a restart, after which the volume is full again. */
  void powerOff() {
    stop();
    setVolume(fullVolume());
  }

  private void stop() {
    beeper.beep(0);
    if (finished.isRunning()) {
      finished.cancel();
      board.speaker().stop();
    }
  }

  private boolean playFile(int id) {
    if (!stored.get(id) || config.hasBuzzerOnly) {
      return false;
    }
    StoredClip clip = new StoredClip(board.flash(), Media.name(Media.SOUNDS, id));
    try {
      finished.start(Wav.nanos(clip));
      board.speaker().play(List.of(clip), 1);
      return true;
    } catch (IOException e) {
      board.diagnostics().warn("cannot play sound " + id + ": " + e.getMessage());
      return false;
    }
  }
}

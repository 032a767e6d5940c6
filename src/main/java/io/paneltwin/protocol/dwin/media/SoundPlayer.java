package io.paneltwin.protocol.dwin.media;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Speaker;
import io.paneltwin.device.Wav;
import io.paneltwin.flash.Media;
import io.paneltwin.protocol.StoredClip;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Plays numbered sounds. Their lengths time the replies, so a host needs no loudspeaker to go on.
 */
@API(status = INTERNAL)
public final class SoundPlayer {
  private final Board board;
  private final Timers.Timer timer;
  private Runnable notice = () -> {};

  public SoundPlayer(Board board) {
    this.board = board;
    timer = board.timers().create(this::finish);
  }

  /** Runs {@code startAndEnd} now, and again when the last sound is over. */
  void play(int first, int count, int times, Runnable startAndEnd) throws IOException {
    List<Speaker.Clip> clips = new ArrayList<>();
    long nanos = 0;
    for (int id = first; id < first + count; id++) {
      String file = Media.name(Media.SOUNDS, id);
      if (board.flash().length(file) < 0) {
        board.diagnostics().warn("sound %d is missing", id);
      } else {
        StoredClip clip = new StoredClip(board.flash(), file);
        nanos += Wav.nanos(clip);
        clips.add(clip);
      }
    }
    notice = startAndEnd;
    notice.run();
    board.speaker().play(clips, times);
    timer.start(nanos * times);
  }

  public void stop() {
    if (timer.isRunning()) {
      timer.cancel();
      board.speaker().stop();
    }
  }

  private void finish() {
    board.speaker().finished();
    notice.run();
  }
}

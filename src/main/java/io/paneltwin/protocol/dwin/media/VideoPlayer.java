package io.paneltwin.protocol.dwin.media;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Speaker;
import io.paneltwin.device.VideoDecoder;
import io.paneltwin.flash.Media;
import io.paneltwin.protocol.StoredClip;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Overlay;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Video in place of the module's screen. Commands go on drawing underneath. */
@API(status = INTERNAL)
public final class VideoPlayer extends Overlay {
  private static final long FRAME = Timers.SECOND / VideoDecoder.FRAMES_PER_SECOND;
  private static final int VOLUME_STEPS = 10;

  // The buttons of 0x7A.
  private static final int PAUSE = 1;
  private static final int SOUND_ON = 2;
  private static final int SOUND_OFF = 3;
  private static final int ENTER = 4;
  private static final int BACK = 5;
  private static final int FORWARD = 6;
  private static final int ESCAPE = 7;
  private static final int LOUDER = 8;
  private static final int SOFTER = 9;
  private static final int LANGUAGE = 10;

  private final Board board;
  private final Presenter presenter;
  private final Timers timers;
  private final Timers.Timer timer;
  private VideoDecoder.@Nullable Video video;
  private @Nullable Canvas frame;

  /** The file that is open; null for the camera. */
  private Speaker.@Nullable Clip clip;

  private int index;
  private long frames;
  private long due;
  private boolean muted;
  private int volume = VOLUME_STEPS;

  public VideoPlayer(Board board, Presenter presenter) {
    this.board = board;
    this.presenter = presenter;
    timers = board.timers();
    timer = timers.create(this::showNextFrame);
  }

  void showCamera(boolean ntsc, int input) throws IOException {
    start(board.video().openCamera(ntsc, input, Size.of(presenter.canvas())), null);
  }

  /** Enters video mode if need be, and takes a button. */
  void press(int button) throws IOException {
    boolean entering = clip == null;
    if (entering) {
      openFile(index);
    }
    switch (button) {
      case PAUSE -> setPlaying(entering || !timer.isRunning());
      case ENTER -> setPlaying(true);
      case SOUND_ON, SOUND_OFF -> {
        muted = button == SOUND_OFF;
        followSound();
      }
      case BACK -> openFile(index - 1);
      case FORWARD -> openFile(index + 1);
      case ESCAPE -> {
        openFile(index);
        setPlaying(false);
      }
      case LOUDER, SOFTER -> {
        volume = Math.max(0, Math.min(volume + (button == LOUDER ? 1 : -1), VOLUME_STEPS));
        board.speaker().setVolume((double) volume / VOLUME_STEPS, (double) volume / VOLUME_STEPS);
      }
      case LANGUAGE ->
          board.diagnostics().warn("the video player has no menu whose language could change");
      default -> {}
    }
  }

  public void leave() {
    if (video != null) {
      close();
      frame = null;
      presenter.hide(this);
      presenter.refresh();
    }
  }

  @Override
  protected void paint(Canvas canvas, Area where) {
    if (frame != null) {
      Blits.copy(canvas, frame, 0, 0, frame.width(), frame.height(), 0, 0);
    }
  }

  private void openFile(int number) throws IOException {
    List<String> files = board.flash().names(Media.VIDEOS);
    if (files.isEmpty()) {
      throw new IOException("the project has no video file");
    }
    index = Math.floorMod(number, files.size());
    StoredClip file = new StoredClip(board.flash(), files.get(index));
    start(board.video().openFile(file, Size.of(presenter.canvas())), file);
  }

  private void start(VideoDecoder.Video next, Speaker.@Nullable Clip file) {
    close();
    video = next;
    clip = file;
    frames = 0;
    if (frame == null || frame.width() != presenter.canvas().width()) {
      frame = new Canvas(Size.of(presenter.canvas()));
    }
    setPlaying(true);
  }

  private void close() {
    setPlaying(false);
    if (video != null) {
      video.close();
    }
    video = null;
    clip = null;
  }

  private void setPlaying(boolean playing) {
    if (playing != timer.isRunning()) {
      due = timers.now();
      if (playing) {
        timer.start(0);
      } else {
        timer.cancel();
      }
      followSound();
    }
  }

  /** Starts the sound track where the picture is, or stops it. */
  private void followSound() {
    if (clip != null && frames > 0) {
      if (timer.isRunning() && !muted) {
        board
            .speaker()
            .play(
                List.of(board.video().soundOf(clip, (frames - 1) * FRAME / Timers.MILLISECOND)), 1);
      } else {
        board.speaker().stop();
      }
    }
  }

  private void showNextFrame() {
    // Frames keep to their own beat, but one that is late does not make the next ones hurry.
    due = Math.max(due + FRAME, timers.now() + timers.lag());
    timer.start(due - timers.now());
    try {
      Canvas target = requireNonNull(frame);
      VideoDecoder.Frame result = requireNonNull(video).next(target.pixels());
      if (result == VideoDecoder.Frame.NEW) {
        if (++frames == 1) {
          followSound();
        }
        presenter.show(this, 0, 0, target.width(), target.height());
        presenter.refresh();
      } else if (result == VideoDecoder.Frame.ENDED && clip != null && frames > 0) {
        openFile(index + 1);
      } else if (result == VideoDecoder.Frame.ENDED) {
        throw new IOException("the camera or the file gives no more frames");
      }
    } catch (IOException e) {
      board.diagnostics().warn("video: " + e.getMessage());
      leave();
    }
  }
}

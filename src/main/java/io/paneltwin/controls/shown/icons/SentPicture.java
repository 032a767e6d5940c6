package io.paneltwin.controls.shown.icons;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Artwork;
import io.paneltwin.controls.format.ShowLayouts.SentPictureFields;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.flash.Icons;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import java.io.IOException;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A JPEG that the host has written into memory, as printers do for the preview of a model. */
@API(status = INTERNAL)
public final class SentPicture extends Shown {
  private static final int SHOWN = 0x5AA5;
  private static final int HEAD_WORDS = 2;
  private static final int START_OF_IMAGE = 0xFFD8;
  private static final int START_OF_SCAN = 0xFFDA;
  private static final int END_OF_IMAGE = 0xFFD9;
  private static final byte[] NONE = {};

  // What has been decoded, and with which filter. It is decoded again only if these change.
  private byte[] jpeg = NONE;
  private int filter;
  private Icons.@Nullable Icon picture;

  public SentPicture(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void leave() {
    jpeg = NONE;
    picture = null;
  }

  @Override
  protected void lay(int vp) {
    int start = 2 * (vp + HEAD_WORDS);
    int room =
        memory.word(vp) == SHOWN
            ? Math.max(0, Math.min(2 * memory.word(vp + 1), 2 * Memory.WORDS - start))
            : 0;
    int length = lengthAt(start, room);
    // Hosts give the most that there could be, which takes in other variables.
    watch(vp, HEAD_WORDS + ((length > 0 ? length : room) + 1) / 2);
    int wanted =
        SentPictureFields.OPAQUE.isSet(record)
            ? Artwork.UNFILTERED
            : SentPictureFields.FILTER.of(record);
    if (length == 0) {
      return;
    }
    if (wanted != filter || !isDecoded(start, length)) {
      filter = wanted;
      jpeg = new byte[length];
      memory.read(start, jpeg, 0, length);
      picture = decode(vp);
    }
    if (picture != null) {
      bounds.set(
          x(),
          y(),
          Math.min(SentPictureFields.WIDTH.of(record), picture.bitmap().width()),
          Math.min(SentPictureFields.HEIGHT.of(record), picture.bitmap().height()));
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    Icons.Icon icon = requireNonNull(picture);
    if (filter == Artwork.UNFILTERED) {
      Blits.copy(canvas, icon.bitmap(), 0, 0, bounds.width(), bounds.height(), x(), y());
    } else {
      stage.artwork.keyed.copy(
          canvas, icon.bitmap(), 0, 0, bounds.width(), bounds.height(), x(), y(), icon.key());
    }
  }

  /** Returns the length of the JPEG at an address; 0 if there is none, or not all of it yet. */
  private int lengthAt(int start, int room) {
    if (memory.unsigned(start, 2) != START_OF_IMAGE) {
      return 0;
    }
    // The segments before the scan may hold a thumbnail, with an end of its own.
    int at = 2;
    while (at < room && memory.unsigned(start + at, 2) != START_OF_SCAN) {
      at += 2 + (int) memory.unsigned(start + at + 2, 2);
    }
    while (at < room && memory.unsigned(start + at, 2) != END_OF_IMAGE) {
      at++;
    }
    return at + 2 <= room ? at + 2 : 0;
  }

  private boolean isDecoded(int start, int length) {
    int same = 0;
    while (same < jpeg.length && (byte) memory.u8(start + same) == jpeg[same]) {
      same++;
    }
    return same == jpeg.length && same == length;
  }

  private Icons.@Nullable Icon decode(int vp) {
    try {
      return Artwork.filtered(stage.host.decodeJpeg(jpeg), filter);
    } catch (IOException e) {
      stage
          .board
          .diagnostics()
          .warn(String.format(Locale.ROOT, "cannot show the JPEG at %04X: %s", vp, e.getMessage()));
      return null;
    }
  }
}

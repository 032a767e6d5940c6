package io.paneltwin.project.dwin.jpeg;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.picture.PictureDecoder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apiguardian.api.API;

/** Decodes JPEGs as the modules do: as they are stored, whatever their EXIF data says. */
@API(status = INTERNAL)
public final class JpegDecoder {
  /** Somewhat more than the largest panel has. A few bytes of JPEG can promise far more. */
  public static final long MAX_PIXELS = 1920 * 1280;

  private JpegDecoder() {}

  /** Whether the bytes from there on start like a JPEG. */
  public static boolean isAt(byte[] bytes, int at) {
    return LibraryReader.isJpegAt(ByteBuffer.wrap(bytes), at);
  }

  /** Reads only the header. */
  public static Size size(ProjectFile jpeg) throws IOException {
    return PictureDecoder.read(
        jpeg,
        picture -> picture.orientation().swapsSides() ? picture.size().turned() : picture.size());
  }

  public static Bitmap pixels(ProjectFile jpeg) throws IOException {
    return PictureDecoder.read(
        jpeg,
        picture -> {
          picture.requireWithin(Size.MAX_SIDE, MAX_PIXELS);
          return ImageFiles.toBitmap(picture.decode(1), false);
        });
  }

  /** Decodes a JPEG that lies in memory. It may be followed by anything. */
  public static Bitmap pixels(byte[] bytes, int from, int to) throws IOException {
    return pixels(
        new ProjectFile("", to - from, 0, () -> new ByteArrayInputStream(bytes, from, to - from)));
  }
}

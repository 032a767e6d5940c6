package io.paneltwin.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.picture.Orientation;
import io.paneltwin.project.picture.PictureDecoder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.raster.Shrinks;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.Sprite;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The one way in and out for picture files. A file's content decides what it is, not its name, and
 * it is turned as its EXIF data says.
 */
public final class ImageFiles {
  /** How many bytes {@link #isPicture} needs. */
  @API(status = INTERNAL)
  public static final int SIGNATURE_LENGTH = 18;

  private static final Set<Integer> BMP_HEADER_LENGTHS = Set.of(12, 16, 40, 52, 56, 64, 108, 124);

  private static final int MAX_PHOTO_SIDE = 16_384;
  private static final long MAX_PHOTO_PIXELS = 64_000_000;

  /** Its decoder takes up to 6 bytes a pixel outside the heap, and a Pi may have 512 MB. */
  private static final long MAX_PROGRESSIVE_PIXELS = 16_000_000;

  /** Of a larger photo, rows and columns are left out while it is decoded. */
  private static final double DECODED_PIXELS = 1920 * 1200;

  private ImageFiles() {}

  /** Whether a file starts like a BMP, PNG, JPEG or GIF, beyond what a font could by chance. */
  @API(status = INTERNAL)
  public static boolean isPicture(byte[] head) {
    if (head.length < SIGNATURE_LENGTH) {
      return false;
    }
    String text = new String(head, ISO_8859_1);
    int headerLength = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(14);
    return (text.startsWith("BM") && BMP_HEADER_LENGTHS.contains(headerLength))
        || text.startsWith("\211PNG\r\n")
        || text.matches("(?s)GIF8[79]a.*")
        || text.matches("(?s)\377\330\377[\300-\376].*");
  }

  /** Reads only the header. */
  @API(status = INTERNAL)
  public static Size size(ProjectFile file) throws IOException {
    return PictureDecoder.read(file, PictureDecoder::size);
  }

  /** Reads a picture. Transparent parts of a PNG or GIF become black. */
  @API(status = INTERNAL)
  public static Bitmap pixels(ProjectFile file) throws IOException {
    return PictureDecoder.read(
        file,
        picture -> {
          picture.requireWithin(Size.MAX_SIDE, Long.MAX_VALUE);
          return decode(picture, 1);
        });
  }

  /** Reads a picture in its true colours and with its alpha; null if all of it is opaque. */
  @API(status = INTERNAL)
  public static @Nullable Sprite sprite(ProjectFile file) throws IOException {
    return PictureDecoder.read(
            file,
            picture -> {
              picture.requireWithin(Size.MAX_SIDE, Long.MAX_VALUE);
              return Optional.ofNullable(
                  picture.hasTrueAlpha()
                      ? toSprite(picture.decode(1), picture.orientation())
                      : null);
            })
        .orElse(null);
  }

  private static @Nullable Sprite toSprite(BufferedImage image, Orientation orientation) {
    if (!image.getColorModel().hasAlpha()) {
      return null;
    }
    Size size = new Size(image.getWidth(), image.getHeight());
    short[] levels = new short[size.area()];
    int least = Blends.OPAQUE;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (short) (image.getRGB(i % size.width(), i / size.width()) >>> 24);
      least = Math.min(least, levels[i]);
    }
    if (least == Blends.OPAQUE) {
      return null;
    }
    // As the pixels of a bitmap, the levels can be turned as the colours are.
    short[] turned = orientation.apply(new Bitmap(size, levels)).pixels();
    byte[] alpha = new byte[turned.length];
    for (int i = 0; i < alpha.length; i++) {
      alpha[i] = (byte) turned[i];
    }
    return new Sprite(orientation.apply(toBitmap(image, false)), alpha);
  }

  /** Reads a PNG or JPEG of up to so many pixels, and shrinks it to fit if it does not. */
  public static Bitmap fitted(byte[] bytes, long maxPixels, Size room) throws IOException {
    return PictureDecoder.read(
        pngOrJpeg(bytes),
        picture -> {
          picture.requireWithin(Size.MAX_SIDE, maxPixels);
          return Shrinks.toFit(decode(picture, 1), room);
        });
  }

  /**
   * Like {@link #fitted}, for a camera's photo, which is thinned while it is decoded. It may have
   * 16,384 pixels a side and 64 million in all, or 16 million if it is a progressive JPEG.
   */
  @API(status = INTERNAL)
  public static Bitmap fittedPhoto(byte[] bytes, Size room) throws IOException {
    return PictureDecoder.read(
        pngOrJpeg(bytes),
        picture -> {
          picture.requireWithin(
              MAX_PHOTO_SIDE, picture.isProgressive() ? MAX_PROGRESSIVE_PIXELS : MAX_PHOTO_PIXELS);
          return Shrinks.toFit(
              decode(picture, step(picture.width(), picture.height(), room)), room);
        });
  }

  /** Thins no more than memory calls for, as averaging looks better, and leaves the room filled. */
  private static int step(int width, int height, Size room) {
    int forMemory = (int) Math.ceil(Math.sqrt(width * height / DECODED_PIXELS));
    int toFill = Math.max(width / room.width(), height / room.height());
    int forBitmap = (Math.max(width, height) + Size.MAX_SIDE - 1) / Size.MAX_SIDE;
    return Math.max(Math.min(forMemory, toFill), forBitmap);
  }

  private static Bitmap decode(PictureDecoder picture, int step) throws IOException {
    return picture.orientation().apply(toBitmap(picture.decode(step), picture.hasTrueAlpha()));
  }

  private static ProjectFile pngOrJpeg(byte[] bytes) throws IOException {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (!start.matches("(?s)\211PNG|\377\330\377.")) {
      throw new IOException("it is not a PNG or JPEG picture");
    }
    return ProjectFile.of("", bytes);
  }

  /** Writes 8-bit RGB, whose top bits are the RGB565 values, as "png", "bmp" or "jpeg". */
  public static byte[] encode(Pixels picture, String format) throws IOException {
    if (format.equals("png")) {
      return PngWriter.encode(picture);
    }
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Arrays.setAll(rgb, i -> Rgb565.toRgb(picture.pixels()[i]));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, format, out);
    }
    return bytes.toByteArray();
  }

  public static Bitmap toBitmap(BufferedImage image, boolean useAlpha) {
    int width = image.getWidth();
    Size size = new Size(width, image.getHeight());
    if (image.getType() == BufferedImage.TYPE_3BYTE_BGR) {
      return fromThreeBytes(image.getRaster(), size);
    }
    // getRGB takes grey as linear light and would brighten it.
    boolean grey =
        image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY
            && !(image.getColorModel() instanceof IndexColorModel);
    int greyMax = (1 << image.getColorModel().getComponentSize(0)) - 1;
    short[] pixels = new short[size.area()];
    int[] row = new int[width];
    for (int y = 0; y < size.height(); y++) {
      image.getRGB(0, y, width, 1, row, 0, width);
      for (int x = 0; x < width; x++) {
        int rgb = grey ? image.getRaster().getSample(x, y, 0) * 255 / greyMax * 0x010101 : row[x];
        int alpha = useAlpha ? row[x] >>> 24 : 255;
        pixels[y * width + x] = Rgb565.fromRgb(alpha == 255 ? rgb : overBlack(rgb, alpha));
      }
    }
    return new Bitmap(size, pixels);
  }

  /**
   * That is what most JPEG and BMP files become, and getRGB would take longer than decoding them.
   */
  private static Bitmap fromThreeBytes(Raster raster, Size size) {
    short[] pixels = new short[size.area()];
    byte[] row = new byte[3 * size.width()];
    for (int y = 0, at = 0; y < size.height(); y++) {
      raster.getDataElements(0, y, size.width(), 1, row);
      for (int i = 0; i < row.length; i += 3) {
        pixels[at++] =
            Rgb565.fromRgb(
                ((row[i] & 0xFF) << 16) | ((row[i + 1] & 0xFF) << 8) | (row[i + 2] & 0xFF));
      }
    }
    return new Bitmap(size, pixels);
  }

  private static int overBlack(int rgb, int alpha) {
    int result = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      result |= (((rgb >> shift) & 0xFF) * alpha / 255) << shift;
    }
    return result;
  }
}

package io.paneltwin.project.dwin.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes JPEGs, and the libraries that DWIN's tools pack them in. */
public final class Jpegs {
  private Jpegs() {}

  /** Returns a JPEG at the best quality, whose pixels are given as 0xRRGGBB. */
  public static byte[] of(int width, int height, IntBinaryOperator color) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, color.applyAsInt(i % width, i / width));
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam best = writer.getDefaultWriteParam();
    best.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    best.setCompressionQuality(1);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), best);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static byte[] plain(int width, int height, int rgb) {
    return of(width, height, (x, y) -> rgb);
  }

  /** Returns an .ICL file. A null leaves its id out; picture n gets n % 4 bytes of filler. */
  public static byte[] icl(byte[]... jpegs) {
    ByteBuffer file = ByteBuffer.allocate(lengthOf(jpegs) + 16 + 20 * jpegs.length);
    file.put("DGUS_3".getBytes(US_ASCII)).put(12, (byte) 4).putChar(13, (char) (jpegs.length - 1));
    file.position(16 + 4 * jpegs.length);
    for (int id = 0; id < jpegs.length; id++) {
      byte[] jpeg = jpegs[id];
      if (jpeg != null) {
        int scan = find(jpeg, "\377\332");
        int filler = id % 4;
        file.putInt(16 + 4 * id, file.position()).putInt(size(jpeg));
        file.putChar((char) (scan + 14 + filler)).putInt(jpeg.length - scan - 14);
        file.put(jpeg, 0, scan + 2).putChar((char) (12 + filler)).put(jpeg, scan + 4, 10);
        file.put(new byte[] {-1, 0, -1}, 0, filler).put(jpeg, scan + 14, jpeg.length - scan - 14);
      }
    }
    return Arrays.copyOf(file.putInt(8, file.position() - 8).array(), file.position());
  }

  /** Returns a T5UIC1's .ICO file. A null leaves its id out. */
  public static byte[] ico(byte[]... jpegs) {
    ByteBuffer file = ByteBuffer.allocate(4096 + lengthOf(jpegs)).position(4096);
    for (int id = 0; id < jpegs.length; id++) {
      if (jpegs[id] != null) {
        file.putInt(16 * id, size(jpegs[id])).putInt(16 * id + 4, file.position());
        file.putInt(16 * id + 8, jpegs[id].length << 8).put(jpegs[id]);
      }
    }
    return file.array();
  }

  private static int lengthOf(byte[][] jpegs) {
    return Stream.of(jpegs).mapToInt(jpeg -> jpeg == null ? 0 : jpeg.length).sum();
  }

  /** Returns the width and then the height, which a JPEG's frame has the other way round. */
  private static int size(byte[] jpeg) {
    return Integer.rotateLeft(ByteBuffer.wrap(jpeg).getInt(find(jpeg, "\377\300") + 5), 16);
  }

  private static int find(byte[] jpeg, String marker) {
    return new String(jpeg, ISO_8859_1).indexOf(marker);
  }
}

package io.paneltwin.editor.dwin;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Rgb565;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes baseline JPEGs, which are all that DWIN's modules decode. */
final class Jpegs {
  private static final int BEST_QUALITY = 95;
  private static final int QUALITY_STEP = 5;

  private Jpegs() {}

  /** Returns the best one that has at most so many bytes. */
  static byte[] within(Bitmap picture, int limit) throws IOException {
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Arrays.setAll(rgb, i -> Rgb565.toRgb(picture.pixels()[i]));
    for (int quality = BEST_QUALITY; quality > 0; quality -= QUALITY_STEP) {
      byte[] file = encode(image, quality);
      if (file.length <= limit) {
        return file;
      }
    }
    throw new IOException("it has too much detail for a JPEG of " + (limit >> 10) + " KB");
  }

  private static byte[] encode(BufferedImage image, int quality) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam how = writer.getDefaultWriteParam();
    how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    how.setCompressionQuality(quality / 100f);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), how);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}

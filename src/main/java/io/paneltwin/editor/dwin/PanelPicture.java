package io.paneltwin.editor.dwin;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.dwin.t5.T5uic1Config;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture as an original module loads it: of the panel's size, and lying as the panel does. */
final class PanelPicture {
  private static final int BEST_QUALITY = 95;
  private static final int QUALITY_STEP = 5;

  final String extension;
  final byte[] bytes;

  private PanelPicture(String extension, byte[] bytes) {
    this.extension = extension;
    this.bytes = bytes;
  }

  /** Takes any picture file that fills the screen as its viewer sees it. */
  static PanelPicture convert(String name, byte[] file, DwinSetKind kind, FlashStore flash)
      throws IOException {
    try {
      Bitmap picture =
          ImageFiles.pixels(new ProjectFile(name, file.length, 0, () -> new ByteArrayInputStream(file)));
      String stored = new StoredSettings(flash).get(StoredSettings.SIZE);
      Size panel = stored == null ? Size.of(picture) : Size.parse(stored);
      boolean sideways = !Size.of(picture).equals(panel);
      if (sideways && !Size.of(picture).turned().equals(panel)) {
        throw new IOException("it is " + Size.of(picture) + ", and the screen is " + panel);
      }
      if (kind != DwinSetKind.T5UIC1) {
        return new PanelPicture(
            "bmp", ImageFiles.encode(sideways ? Turns.turned(picture, 1) : picture, "bmp"));
      }
      int rotation = T5uic1Config.stored(flash).rotation();
      int quarters = (rotation % 2 == 1) == sideways ? rotation : sideways ? 1 : 0;
      return new PanelPicture("jpg", jpeg(Turns.turned(picture, quarters)));
    } catch (IOException e) {
      throw new IOException(name + ": " + Causes.of(e), e);
    }
  }

  /** Returns the best baseline JPEG that fits one slot of a T5UIC1. */
  private static byte[] jpeg(Bitmap picture) throws IOException {
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Arrays.setAll(rgb, i -> Rgb565.toRgb(picture.pixels()[i]));
    for (int quality = BEST_QUALITY; quality > 0; quality -= QUALITY_STEP) {
      byte[] file = jpeg(image, quality);
      if (file.length <= T5uic1Config.SLOT_BYTES) {
        return file;
      }
    }
    throw new IOException("it has too much detail for a JPEG of 32 KB");
  }

  private static byte[] jpeg(BufferedImage image, int quality) throws IOException {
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

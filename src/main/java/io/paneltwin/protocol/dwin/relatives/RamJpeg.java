package io.paneltwin.protocol.dwin.relatives;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.dwin.jpeg.JpegDecoder;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.raster.Bitmap;
import java.io.IOException;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Decodes a JPEG that a host has sent to RAM. Drawing the same one again is only a copy. */
@API(status = INTERNAL)
public final class RamJpeg {
  private byte[] encoded = {};
  private @Nullable Bitmap decoded;

  /** Returns the picture at an address of a RAM of that size, or refuses the frame. */
  public Bitmap at(byte[] ram, int address, int size) throws IOException {
    if (decoded == null || !Arrays.equals(encoded, 0, encoded.length, ram, address, size)) {
      if (!JpegDecoder.isAt(ram, address)) {
        throw new Refusal("there is no JPEG at that address of the RAM");
      }
      decoded = JpegDecoder.pixels(ram, address, size);
      encoded = Arrays.copyOfRange(ram, address, size);
    }
    return decoded;
  }
}

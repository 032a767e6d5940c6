package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Bitmap;
import java.io.IOException;
import org.apiguardian.api.API;

/** What controls need of the module around them. */
@API(status = INTERNAL)
public interface ControlHost {
  /**
   * Brings the system variables among these words up to date, and says whether they include the
   * clock.
   */
  boolean refresh(int vp, int words);

  /** Acts on the system variables in the bytes that a touch control has written. */
  void written(int address, int length);

  /** Sends the words to the host as they are, if uploads are on. */
  void upload(int vp, int words);

  /** The same, for the system variable that holds the page. */
  void uploadPage();

  void writeRegisters(int register, byte[] values, int length);

  /** Copies the first 256 registers. */
  void readRegisters(byte[] into);

  /** Decodes a JPEG that the host has sent, unless it is larger than the screen could need. */
  Bitmap decodeJpeg(byte[] jpeg) throws IOException;

  /** Sets the clock to these six bytes, from the year to the second, if they are a real time. */
  void setClock(long fields);

  /** A control has been pressed. The sound is 0 for the usual click. */
  void click(int sound);

  void pageChanged();
}

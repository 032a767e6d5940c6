package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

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

  /** Sets the clock to these six bytes, from the year to the second, if they are a real time. */
  void setClock(long fields);

  /** A control has been pressed. The sound is 0 for the usual click. */
  void click(int sound);

  void pageChanged();
}

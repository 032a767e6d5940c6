package io.paneltwin.device;

/** The way back to a host. */
public interface Link {
  /** Sends one message in one burst. The bytes may be reused once this returns. */
  void send(byte[] bytes, int offset, int length);

  /** Called when the host has gone and all its bytes have been handled. */
  default void finish() {}
}

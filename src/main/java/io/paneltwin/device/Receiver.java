package io.paneltwin.device;

/** Takes a host's bytes from the thread that reads them. */
public interface Receiver {
  /** Blocks while there is no room, which leaves further bytes with the kernel or the host. */
  void receive(byte[] bytes, int offset, int length) throws InterruptedException;

  /** Says that no more bytes will come. */
  default void end() throws InterruptedException {}
}

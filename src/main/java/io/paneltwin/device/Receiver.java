package io.paneltwin.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Takes a host's bytes from the thread that reads them. */
public interface Receiver {
  /** Blocks while there is no room, which leaves further bytes with the kernel or the host. */
  void receive(byte[] bytes, int offset, int length) throws InterruptedException;

  /**
   * The first half of {@link #receive}, for a source with two threads: takes the bytes in their
   * order, but may leave them lying until {@link #serve}.
   */
  @API(status = INTERNAL)
  default void keep(byte[] bytes, int offset, int length) throws InterruptedException {
    receive(bytes, offset, length);
  }

  /**
   * Has the bytes handled, if possible on the calling thread. That can take long, so the other
   * thread must be free to read meanwhile.
   */
  @API(status = INTERNAL)
  default void serve() {}

  /** Says that no more bytes will come. */
  default void end() throws InterruptedException {}
}

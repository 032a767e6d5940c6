package io.paneltwin.device.linux;

import com.sun.jna.Memory;
import java.io.IOException;

/**
 * Wakes one of several threads each time that input arrives at a descriptor. The others sleep on,
 * so a reader that stands by costs nothing until it is needed.
 */
final class InputSignal {
  static final int EPOLL_CTL_ADD = 1;
  static final int EPOLLIN = 1;
  static final int EPOLLET = 1 << 31;

  /** Room for a struct epoll_event, which starts with its events. */
  static final int EVENT_SIZE = 16;

  private final int epoll;

  /** Nobody reads it, so the threads can share it. */
  private final Memory reported = new Memory(EVENT_SIZE);

  InputSignal(String path) throws IOException {
    epoll = Libc.check(Libc.epoll_create1(Libc.O_CLOEXEC), "cannot wait for " + path);
  }

  /** Call it again when the descriptor has been given another file. */
  void watch(int fd, String path) throws IOException {
    Memory wanted = new Memory(EVENT_SIZE);
    wanted.clear();
    wanted.setInt(0, EPOLLIN | EPOLLET);
    Libc.check(Libc.epoll_ctl(epoll, EPOLL_CTL_ADD, fd, wanted), "cannot wait for " + path);
  }

  /** Waits for at most so long, or for -1 without end. The caller must then read all there is. */
  void await(int millis) {
    Libc.epoll_wait(epoll, reported, 1, millis);
  }

  void close() {
    Libc.close(epoll);
  }
}

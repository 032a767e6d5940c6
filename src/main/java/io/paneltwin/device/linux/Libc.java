package io.paneltwin.device.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The C library calls in use. A {@code size_t} on a hot path is an {@code int}, which libffi widens
 * and which, unlike {@link NativeLong}, allocates nothing.
 */
final class Libc {
  static final int O_RDWR = 2;
  static final int O_NOCTTY = 0x100;
  static final int O_NONBLOCK = 0x800;
  static final int O_CLOEXEC = 0x80000;

  static final int EINTR = 4;
  static final int EAGAIN = 11;
  static final int ENOTTY = 25;
  static final int ENOSYS = 38;

  // struct pollfd
  static final int POLLFD_SIZE = 8;
  static final int POLLFD_EVENTS = 4;
  static final short POLLIN = 1;
  static final short POLLOUT = 4;

  static final int PROT_READ_WRITE = 3;
  static final int MAP_SHARED = 1;

  static {
    // Left unset, JNA runs ldconfig to make a search path that the C library does not need.
    System.getProperties().putIfAbsent("jna.platform.library.path", "");
    Native.register(Libc.class, Platform.C_LIBRARY_NAME);
  }

  private Libc() {}

  static native int open(String path, int flags, int mode);

  static native int close(int fd);

  static native int dup3(int from, int to, int flags);

  static native int read(int fd, Pointer buffer, int length);

  static native int write(int fd, Pointer buffer, int length);

  static native int poll(Pointer fds, int count, int millis);

  static native int epoll_create1(int flags);

  static native int epoll_ctl(int epoll, int operation, int fd, Pointer event);

  static native int epoll_wait(int epoll, Pointer events, int count, int millis);

  static native int ioctl(int fd, NativeLong request, byte[] argument);

  static native Pointer mmap(
      @Nullable Pointer address,
      NativeLong length,
      int protection,
      int flags,
      int fd,
      NativeLong offset);

  static native int ioctl(int fd, NativeLong request, NativeLong argument);

  static native int socket(int domain, int type, int protocol);

  static native int connect(int fd, byte[] address, int addressLength);

  static native int sendto(
      int fd, byte[] message, int length, int flags, byte[] address, int addressLength);

  static native int unlockpt(int fd);

  static native String ptsname(int fd);

  static native String strerror(int error);

  /** Passes on a result, or throws with what was being done and the C library's reason. */
  static int check(int result, String doing) throws IOException {
    if (result < 0) {
      throw failure(doing);
    }
    return result;
  }

  /** Whether the call that has just failed may work next time. */
  static boolean mayRetry() {
    return Native.getLastError() == EAGAIN || Native.getLastError() == EINTR;
  }

  static IOException failure(String doing) {
    return new IOException(doing + ": " + strerror(Native.getLastError()));
  }

  /** Runs an ioctl on a struct, and says whether it worked. */
  @SuppressWarnings("ByteBufferBackingArray") // Structs come from struct().
  static boolean control(int fd, int request, ByteBuffer struct) {
    return ioctl(fd, new NativeLong(Integer.toUnsignedLong(request), true), struct.array()) >= 0;
  }

  /** Runs an ioctl that takes a number. */
  static int control(int fd, int request, int value) {
    return ioctl(fd, new NativeLong(request), new NativeLong(value));
  }

  static ByteBuffer struct(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
  }
}

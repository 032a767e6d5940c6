package io.paneltwin.protocol.dwin.relatives;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.Host;
import org.apiguardian.api.API;

/**
 * The RAM that hosts fill with pictures and files. Each caller has its own, in its temporary
 * buffer.
 */
@API(status = INTERNAL)
public final class Ram {
  private Ram() {}

  public static byte[] of(Host host) {
    return host.pen.buffer.bytes;
  }

  /** Refuses the frame unless so many bytes from that one on lie within a memory of that size. */
  public static void require(int address, int count, int size) {
    if (address + count > size) {
      throw new Refusal(
          "it runs "
              + (address + count - size)
              + " bytes past the end of the memory, which has "
              + (size >> 10)
              + " KB");
    }
  }

  /** Writes the rest of the frame. */
  public static void write(Host host, int address, Args in, int size) {
    require(address, in.remaining(), size);
    System.arraycopy(in.bytes(), in.position(), of(host), address, in.remaining());
  }
}

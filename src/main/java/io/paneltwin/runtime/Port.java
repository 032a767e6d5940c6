package io.paneltwin.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.ByteRing;
import io.paneltwin.device.Link;
import io.paneltwin.device.Receiver;
import java.nio.ByteBuffer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One host's lane of the inbox: its bytes in chunks, each with the time at which it arrived. */
public final class Port implements Receiver {
  /** The most bytes handled in one step. */
  public static final int CHUNK = 4096;

  private static final int HEADER = Long.BYTES + Integer.BYTES;
  private static final int END = -1;

  final Strand strand = new Strand();
  private final Inbox inbox;
  private final byte[] buffer = new byte[CHUNK];
  private final ByteRing ring;
  private final ByteBuffer header = ByteBuffer.allocate(HEADER);
  private final Link link;
  private final Function<Link, Firmware.Session> connector;
  private Firmware.@Nullable Session session;

  Port(Inbox inbox, int capacity, Link link, Function<Link, Firmware.Session> connector) {
    this.inbox = inbox;
    this.ring = new ByteRing(capacity);
    this.link = link;
    this.connector = connector;
    // An empty chunk connects the host, so that it hears reports before it has said anything.
    put(new byte[0], 0, 0);
  }

  @Override
  public void receive(byte[] bytes, int offset, int length) throws InterruptedException {
    keep(bytes, offset, length);
    inbox.wake();
  }

  @Override
  @API(status = INTERNAL)
  public void serve() {
    inbox.server.accept(this);
  }

  @Override
  @API(status = INTERNAL)
  public void keep(byte[] bytes, int offset, int length) throws InterruptedException {
    for (int done = 0; done < length; done += CHUNK) {
      putWhenRoom(bytes, offset + done, Math.min(CHUNK, length - done));
    }
  }

  @Override
  public void end() throws InterruptedException {
    putWhenRoom(new byte[0], 0, END);
    inbox.wake();
  }

  /** Returns when the oldest chunk arrived, or {@link Timers#NEVER} if none can be handled. */
  synchronized long oldest() {
    if (ring.size() == 0 || strand.waiting) {
      return Timers.NEVER;
    }
    ring.peek(header.array(), HEADER);
    return header.getLong(0);
  }

  /** Hands the oldest chunk to the session; false once the host has gone. */
  boolean deliver() {
    int length = take();
    if (session == null) {
      session = connector.apply(link);
    }
    if (length == END) {
      session.end();
      link.finish();
    } else if (length > 0) {
      session.receive(buffer, 0, length);
    }
    return length != END;
  }

  private synchronized int take() {
    ring.peek(header.array(), HEADER);
    ring.drop(HEADER);
    int length = header.getInt(Long.BYTES);
    ring.peek(buffer, Math.max(length, 0));
    ring.drop(Math.max(length, 0));
    notifyAll();
    return length;
  }

  private synchronized void putWhenRoom(byte[] bytes, int offset, int length)
      throws InterruptedException {
    while (ring.room() < HEADER + Math.max(length, 0)) {
      inbox.wake();
      wait();
    }
    put(bytes, offset, length);
  }

  private void put(byte[] bytes, int offset, int length) {
    header.putLong(0, inbox.clock.nanos()).putInt(Long.BYTES, length);
    ring.put(header.array(), 0, HEADER);
    ring.put(bytes, offset, Math.max(length, 0));
  }
}

package io.paneltwin.runtime;

import io.paneltwin.device.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * How other threads reach the module: a bounded lane of bytes for each host, and a bounded queue of
 * other events. A host that floods its lane holds up no other's reader.
 */
public final class Inbox {
  /** Eleven seconds of 921600 baud. */
  public static final int SERIAL_LANE = 1 << 20;

  /** TCP has flow control of its own. */
  public static final int NETWORK_LANE = 32 << 10;

  private static final int EVENTS = 256;

  record Event(long time, Runnable action) {}

  final Clock clock;
  final Consumer<Port> server;
  private final Drivers drivers;
  final BlockingQueue<Event> events = new ArrayBlockingQueue<>(EVENTS);
  private volatile List<Port> ports = List.of();

  Inbox(Clock clock, Drivers drivers, Consumer<Port> server) {
    this.clock = clock;
    this.drivers = drivers;
    this.server = server;
  }

  /** Opens a lane. The connector runs on the module's thread, before the first bytes. */
  public synchronized Port open(
      int capacity, Link link, Function<Link, Firmware.Session> connector) {
    Port port = new Port(this, capacity, link, connector);
    List<Port> more = new ArrayList<>(ports);
    more.add(port);
    ports = more;
    wake();
    return port;
  }

  /** Queues an action for the module's thread; false if the queue is full. */
  public boolean post(Runnable action) {
    boolean queued = events.offer(new Event(clock.nanos(), action));
    wake();
    return queued;
  }

  List<Port> ports() {
    return ports;
  }

  synchronized void close(Port port) {
    List<Port> fewer = new ArrayList<>(ports);
    fewer.remove(port);
    ports = fewer;
  }

  void wake() {
    drivers.wake();
  }
}

package io.paneltwin.remote;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Link;
import io.paneltwin.device.Touch;
import io.paneltwin.flash.Waiting;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Firmware;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A module whose input can be watched, and which can be replaced without its hosts connecting
 * again.
 */
public final class WatchedFirmware implements Firmware {
  /** Whose burst a thread is handling. */
  private static final ThreadLocal<@Nullable Caller> SPEAKER = new ThreadLocal<>();

  private final List<Connection> connections = new ArrayList<>();
  private volatile List<Watcher> watchers = List.of();
  private Firmware firmware;

  // The fingers and keys whose latest press a watcher has taken.
  private final BitSet takenFingers = new BitSet();
  private final BitSet takenKeys = new BitSet();

  public WatchedFirmware(Firmware first) {
    firmware = first;
  }

  /** May be called from any thread, also while the module is running. */
  public synchronized void watch(Watcher watcher) {
    watchers = Stream.concat(watchers.stream(), Stream.of(watcher)).toList();
  }

  /** Returns the same way of waiting for flash, which also tells the watchers who goes on. */
  @API(status = INTERNAL)
  public Waiting watched(Waiting waiting) {
    return new Waiting() {
      @Override
      public boolean mayQueue() {
        return waiting.mayQueue();
      }

      @Override
      public void during(Job job) throws IOException {
        Caller caller = SPEAKER.get();
        // The job may wait again, but is not on the module's thread then.
        SPEAKER.set(null);
        try {
          waiting.during(job);
        } finally {
          SPEAKER.set(caller);
          if (caller != null) {
            watchers.forEach(watcher -> watcher.resumed(caller));
          }
        }
      }
    };
  }

  public Firmware current() {
    return firmware;
  }

  /** Moves every host over to a module that has just been switched on. */
  public void replace(Firmware next) {
    firmware = next;
    watchers.forEach(Watcher::restarted);
    for (Connection connection : connections) {
      connection.session = next.connect(connection.link, connection.caller);
    }
  }

  @Override
  public Session connect(Link link, Caller caller) {
    Connection connection = new Connection(link, caller, firmware.connect(link, caller));
    connections.add(connection);
    return connection;
  }

  @Override
  public void touch(int finger, Touch touch, int x, int y) {
    // A hand that wakes the screen may land with several fingers.
    boolean taken =
        touch == Touch.DOWN
            ? (finger > 0 && takenFingers.get(0)) || isIntercepted()
            : takenFingers.get(finger);
    takenFingers.set(finger, taken && touch != Touch.UP);
    if (!taken) {
      watchers.forEach(watcher -> watcher.touched(finger, touch, x, y));
      firmware.touch(finger, touch, x, y);
    }
  }

  @Override
  public void touch(Touch touch, int x, int y) {
    touch(0, touch, x, y);
  }

  @Override
  public void finger(int finger, Touch touch, int x, int y) {
    touch(finger, touch, x, y);
  }

  @Override
  public void key(int key, boolean down) {
    boolean taken = down ? isIntercepted() : takenKeys.get(key);
    takenKeys.set(key, taken && down);
    if (!taken) {
      watchers.forEach(watcher -> watcher.pressed(key, down));
      firmware.key(key, down);
    }
  }

  @Override
  public Face face() {
    return firmware.face();
  }

  @Override
  public void setTime(LocalDateTime time) {
    firmware.setTime(time);
  }

  @Override
  public void powerOff() {
    firmware.powerOff();
  }

  private boolean isIntercepted() {
    for (Watcher watcher : watchers) {
      if (watcher.intercepts(firmware)) {
        return true;
      }
    }
    return false;
  }

  private final class Connection implements Session {
    private final Link link;
    private final Caller caller;
    private Session session;

    Connection(Link link, Caller caller, Session session) {
      this.link = link;
      this.caller = caller;
      this.session = session;
    }

    @Override
    public void receive(byte[] bytes, int offset, int length) {
      List<Watcher> all = watchers;
      for (int i = 0; i < all.size(); i++) {
        all.get(i).received(caller, bytes, offset, length);
        all.get(i).handling(firmware, caller);
      }
      SPEAKER.set(caller);
      session.receive(bytes, offset, length);
      SPEAKER.set(null);
      for (int i = 0; i < all.size(); i++) {
        all.get(i).handled(firmware);
      }
    }

    @Override
    public void end() {
      connections.remove(this);
      session.end();
    }
  }
}

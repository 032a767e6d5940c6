package io.paneltwin.remote.mqtt;

import io.paneltwin.runtime.Diagnostics;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;

/** Queues the commands that arrive, and has them carried out in order on a thread of its own. */
final class CommandRunner {
  static final int MAX_IMAGE = 2 << 20;
  private static final int MAX_OTHER = 64 << 10;
  private static final int MAX_WAITING = 4 << 20;
  private static final int OVERHEAD = 256;

  private final CommandTopics commands;
  private final Diagnostics diagnostics;
  private final EventPublisher events;
  private final StatePublisher states;
  private final BlockingQueue<PublishQueue.Message> waiting = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(MAX_WAITING);

  CommandRunner(
      CommandTopics commands,
      Diagnostics diagnostics,
      EventPublisher events,
      StatePublisher states) {
    this.commands = commands;
    this.diagnostics = diagnostics;
    this.events = events;
    this.states = states;
  }

  /** Takes a message from the thread that reads the connection. */
  void offer(String topic, byte[] payload, boolean retained) {
    if (retained) {
      fail(topic, "a retained command is ignored; publish it without the retain flag");
    } else if (payload.length > (topic.endsWith("/cmd/image") ? MAX_IMAGE : MAX_OTHER)) {
      tooLarge(topic);
    } else if (room.tryAcquire(payload.length + OVERHEAD)) {
      waiting.add(new PublishQueue.Message(topic, payload, false));
    } else {
      fail(
          topic,
          "the command was dropped, as 4 MB of earlier ones are still waiting; send more slowly");
    }
  }

  void tooLarge(String topic) {
    fail(
        topic,
        "the payload is too large: the limit is 2 MB for a picture, and 64 KB for anything else");
  }

  void run() throws InterruptedException {
    while (true) {
      PublishQueue.Message message = waiting.take();
      room.release(message.payload.length + OVERHEAD);
      carryOut(message.topic, message.payload);
    }
  }

  void carryOut(String topic, byte[] payload) throws InterruptedException {
    try {
      commands.run(topic.replaceFirst("^paneltwin/[^/]*/", ""), payload);
      states.stir();
    } catch (IOException | IllegalArgumentException e) {
      fail(topic, String.valueOf(e.getMessage()));
    } catch (RuntimeException | VirtualMachineError e) {
      fail(topic, Mqtt.internalError(e));
    }
  }

  private void fail(String topic, String cause) {
    diagnostics.warn(EventPublisher.cut("mqtt: " + topic + ": " + cause));
    events.error(topic, cause);
  }
}

package io.paneltwin.remote.mqtt;

import static java.util.Objects.requireNonNull;

import io.paneltwin.device.Threads;
import io.paneltwin.remote.Broker;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.runtime.Clock;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A module's presence on a broker: a thread to talk to it, one for commands, and one for the state.
 */
public final class Mqtt {
  /**
   * What the user has set.
   *
   * @param ca the certificates to trust; null for the system's
   * @param discovery Home Assistant's prefix; null for no discovery
   */
  public record Options(
      Broker broker,
      @Nullable Path ca,
      String name,
      List<String> groups,
      @Nullable String discovery,
      boolean mayWrite,
      String version) {
    /** Returns the full name of one of this module's topics. */
    String topic(String rest) {
      return "paneltwin/" + name + "/" + rest;
    }

    /** Returns where the description for Home Assistant goes; null for nowhere. */
    @Nullable String configTopic() {
      return discovery == null ? null : discovery + "/device/paneltwin_" + name + "/config";
    }
  }

  private final BrokerSession connection;

  /**
   * Returns at once; the broker need not be there yet. It may be called on any thread, before the
   * module's loop has started or long after.
   */
  public Mqtt(Options options, ModuleHandle module, Consumer<String> log) {
    PublishQueue publishQueue = new PublishQueue();
    EventPublisher events = new EventPublisher(options, publishQueue, Clock.system());
    BacklightControl backlight =
        new BacklightControl(() -> (int) requireNonNull(module.status().get("backlight")));
    ScreenGuard guard = new ScreenGuard(backlight, module.diagnostics()::frames);
    VariableTopics variables = new VariableTopics(options, publishQueue);
    StatePublisher states =
        new StatePublisher(options, module, publishQueue, backlight, guard, variables);
    CommandRunner commands =
        new CommandRunner(
            new CommandTopics(options, module, publishQueue, backlight, guard),
            module.diagnostics(),
            events,
            states);
    connection =
        new BrokerSession(
            options,
            publishQueue,
            new Subscriptions(options, publishQueue, commands, variables),
            module.diagnostics()::warn,
            log);
    module.watch(events);
    module.watch(states);
    module.watch(guard);
    connection.start();
    Threads.start("mqtt commands", commands::run);
    Threads.start("mqtt state", states::run);
  }

  static String internalError(Throwable failure) {
    return "internal error, please report it: " + failure;
  }

  /** Returns "connected", or why not. */
  public String state() {
    return connection.state();
  }

  /** Says goodbye, which takes a second at most. */
  public void stop() {
    connection.stop();
  }
}

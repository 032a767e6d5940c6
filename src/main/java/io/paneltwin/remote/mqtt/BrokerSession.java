package io.paneltwin.remote.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.project.Causes;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a session with the broker, and publishes the queue. The retries are our own, as Paho's do
 * not cover a first attempt that fails. Whatever goes wrong, the connection is closed and made
 * again, so the broker never shows a module as online that cannot hear it.
 */
final class BrokerSession {
  /** What to listen to. */
  interface Subscriber extends IncomingPackets.Listener {
    List<String> filters();

    /** Returns further filters, of which only the retained messages are wanted. */
    List<String> retainedFilters();
  }

  private static final long FIRST_PAUSE = 500;
  private static final long LONGEST_PAUSE = 30_000;
  private static final long GOODBYE = 500;
  private static final int KEEP_ALIVE_SECONDS = 30;
  private static final int REFUSED = 0x80;
  private static final byte[] OFFLINE = "offline".getBytes(UTF_8);

  /** Two modules with one name throw each other out sooner than this, even at the longest pause. */
  private static final long SHORT_SESSION = 60 * Timers.SECOND;

  /** No packet marks the end of the retained messages, so they get this long to arrive. */
  private static final long RETAINED_WAIT = 10 * Timers.SECOND;

  /** Paho refuses every character from here on, and all that take two chars. */
  private static final int FIRST_UNSENDABLE = 0xFDD0;

  private final Mqtt.Options options;
  private final PublishQueue publishQueue;
  private final Subscriber subscriber;
  private final Consumer<String> warnings;
  private final Consumer<String> log;
  private volatile @Nullable BrokerSocket socket;
  private volatile @Nullable MqttAsyncClient online;
  private volatile @Nullable Throwable crash;
  private volatile String state = "connecting";
  private volatile boolean stopping;

  BrokerSession(
      Mqtt.Options options,
      PublishQueue publishQueue,
      Subscriber subscriber,
      Consumer<String> warnings,
      Consumer<String> log) {
    this.options = options;
    this.publishQueue = publishQueue;
    this.subscriber = subscriber;
    this.warnings = warnings;
    this.log = log;
  }

  String state() {
    return state;
  }

  /** Starts its thread. Those that Paho starts from there join its group, which hears of deaths. */
  void start() {
    ThreadGroup group =
        new ThreadGroup("mqtt") {
          @Override
          public void uncaughtException(Thread thread, Throwable failure) {
            abandon(failure);
          }
        };
    Thread thread = new Thread(group, this::run, "mqtt");
    thread.setDaemon(true);
    thread.start();
  }

  void stop() {
    stopping = true;
    MqttAsyncClient client = online;
    try {
      if (client != null) {
        client.publish(options.topic("status"), OFFLINE, 1, true).waitForCompletion(GOODBYE);
        client.disconnect(0).waitForCompletion(GOODBYE);
      }
    } catch (MqttException e) {
      log.accept(
          "mqtt: could not disconnect cleanly ("
              + ConnectionFaults.of(e)
              + "); the broker will send the last will");
    }
  }

  private void run() {
    long pause = FIRST_PAUSE;
    try {
      while (!stopping) {
        long start = System.nanoTime();
        String cause = attempt();
        boolean brief = System.nanoTime() - start < SHORT_SESSION;
        online = null;
        publishQueue.setOpen(false);
        state =
            brief && cause.equals(ConnectionFaults.LOST)
                ? cause
                    + " soon after it was made; another client may have the name "
                    + options.name()
                : cause;
        if (!stopping) {
          warnings.accept("mqtt: " + options.broker() + ": " + state + "; trying again");
        }
        pause = brief ? pause : FIRST_PAUSE;
        Thread.sleep(pause + (long) (Math.random() * pause / 4));
        pause = Math.min(2 * pause, LONGEST_PAUSE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Connects, and returns why that failed or the connection ended. */
  private String attempt() throws InterruptedException {
    String cause = ConnectionFaults.LOST;
    crash = null;
    try {
      MqttConnectOptions login = connectOptions();
      Outcomes outcomes = new Outcomes();
      // Closing the socket ends Paho's threads.
      try (BrokerSocket opened =
          new BrokerSocket(options.broker(), options.ca(), subscriber, outcomes::lost)) {
        socket = opened;
        converse(logIn(opened, login, outcomes), outcomes);
      }
    } catch (IOException e) {
      cause = Causes.of(e);
    } catch (MqttException e) {
      cause = ConnectionFaults.of(e);
    } catch (RuntimeException | VirtualMachineError e) {
      crash = e;
    }
    return crash == null ? cause : Mqtt.internalError(crash);
  }

  private void abandon(Throwable failure) {
    crash = failure;
    BrokerSocket open = socket;
    if (open != null) {
      open.close();
    }
    publishQueue.setOpen(false);
  }

  private MqttAsyncClient logIn(BrokerSocket opened, MqttConnectOptions login, Outcomes outcomes)
      throws MqttException, IOException, InterruptedException {
    MqttAsyncClient client =
        new MqttAsyncClient(
            "tcp://broker", "paneltwin-" + options.name(), new MemoryPersistence()) {
          @Override
          protected NetworkModule[] createNetworkModules(
              String address, MqttConnectOptions unused) {
            return new NetworkModule[] {opened};
          }
        };
    client.setCallback(new Callback(client));
    try {
      client.connect(login, null, outcomes);
      outcomes.await();
    } catch (MqttException e) {
      throw new IOException(ConnectionFaults.ofLogin(e, options.broker()), e);
    }
    return client;
  }

  /** Returns when the connection is lost. */
  private void converse(MqttAsyncClient client, Outcomes outcomes)
      throws IOException, MqttException, InterruptedException {
    online = client;
    publishQueue.setOpen(true);
    // First, so that they are read before anything of ours replaces them.
    List<String> passing = subscriber.retainedFilters();
    subscribe(client, outcomes, passing, log);
    subscribe(client, outcomes, subscriber.filters(), warnings);
    client.publish(options.topic("status"), "online".getBytes(UTF_8), 1, true, null, outcomes);
    outcomes.await();
    state = "connected";
    log.accept("mqtt: connected to " + options.broker() + " as " + options.name());
    long start = System.nanoTime();
    // One at a time, as Paho would queue without limit for a broker that has stalled.
    for (PublishQueue.Message message = publishQueue.take();
        message != null;
        message = publishQueue.take()) {
      if (!passing.isEmpty() && System.nanoTime() - start > RETAINED_WAIT) {
        client.unsubscribe(passing.toArray(String[]::new), null, outcomes);
        outcomes.await();
        passing = List.of();
      }
      if (isSendable(message.topic) && message.topic.chars().noneMatch(c -> c == '#' || c == '+')) {
        // A broker may forget what is retained with QoS 0, and the next run needs the description.
        int qos = message.topic.equals(options.configTopic()) ? 1 : 0;
        client.publish(message.topic, message.payload, qos, message.retained, null, outcomes);
        outcomes.await();
      } else {
        warnings.accept("mqtt: " + message.topic + " has a character that a topic cannot have");
      }
    }
  }

  private static void subscribe(
      MqttAsyncClient client, Outcomes outcomes, List<String> filters, Consumer<String> refusals)
      throws IOException, MqttException, InterruptedException {
    for (String filter : filters) {
      IMqttToken token = client.subscribe(filter, 0, null, outcomes);
      outcomes.await();
      if (token.getGrantedQos()[0] == REFUSED) {
        refusals.accept("mqtt: the broker does not let us subscribe to " + filter);
      }
    }
  }

  private MqttConnectOptions connectOptions() throws IOException {
    MqttConnectOptions connect = new MqttConnectOptions();
    connect.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    connect.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
    // Paho frees a message's place only after it has said that the message is sent.
    connect.setMaxInflight(1000);
    connect.setWill(options.topic("status"), OFFLINE, 1, true);
    String user = options.broker().user();
    String password = options.broker().password();
    if (password != null && user == null) {
      throw new IOException("mqtt-password is set, so mqtt-user must be set too");
    }
    if (!isSendable(user + password)) {
      throw new IOException(
          "the user or the password has an emoji, a full-width sign or a control character, which cannot be sent");
    }
    connect.setUserName(user);
    if (password != null) {
      connect.setPassword(password.toCharArray());
    }
    return connect;
  }

  /** Paho drops the connection when it is asked to send any other text. */
  private static boolean isSendable(String text) {
    return text.chars()
        .noneMatch(
            c ->
                c >= FIRST_UNSENDABLE
                    || Character.isISOControl(c)
                    || Character.isSurrogate((char) c));
  }

  private final class Callback implements MqttCallback {
    private final MqttAsyncClient client;

    Callback(MqttAsyncClient client) {
      this.client = client;
    }

    /** Messages do not reach Paho; see {@link IncomingPackets}. */
    @Override
    public void messageArrived(String topic, MqttMessage message) {}

    @Override
    public void connectionLost(Throwable cause) {
      if (client.equals(online)) {
        publishQueue.setOpen(false);
      }
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}

package io.paneltwin;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.project.ImageFiles;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import javax.imageio.ImageIO;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Somebody else on the broker, who hears all that modules publish. */
public final class Viewer implements AutoCloseable {
  private static final int ATTEMPTS = 5;

  private MqttClient client;
  private final Map<String, BlockingQueue<byte[]>> heard = new ConcurrentHashMap<>();

  /** Moquette may drop a client that subscribes right after its CONNACK, so this tries again. */
  public Viewer(int port) throws MqttException {
    for (int attempt = 1; true; attempt++) {
      try {
        connect(port);
        return;
      } catch (MqttException e) {
        if (attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private void connect(int port) throws MqttException {
    client =
        new MqttClient(
            "tcp://127.0.0.1:" + port, MqttClient.generateClientId(), new MemoryPersistence());
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMaxInflight(1000);
    client.connect(options);
    for (String rest : List.of("status", "state/#", "event/#", "screenshot", "raw/out")) {
      listen("paneltwin/+/" + rest);
    }
    listen("homeassistant/device/#");
  }

  private void listen(String filter) throws MqttException {
    client.subscribe(filter, 0, (topic, message) -> queue(topic).add(message.getPayload()));
  }

  /** A topic without a root is the module's, whose name is "panel". */
  private static String full(String topic) {
    return topic.matches("(paneltwin|homeassistant)/.*") ? topic : "paneltwin/panel/" + topic;
  }

  public BlockingQueue<byte[]> queue(String topic) {
    return heard.computeIfAbsent(full(topic), unused -> new LinkedBlockingQueue<>());
  }

  public Viewer send(String topic, String text) throws MqttException {
    return send(topic, text.getBytes(UTF_8), false);
  }

  public Viewer send(String topic, byte[] payload, boolean retained) throws MqttException {
    client.publish(full(topic), payload, 1, retained);
    return this;
  }

  public String next(String topic) throws InterruptedException {
    return new String(queue(topic).take(), UTF_8);
  }

  /** Skips messages until one has this text in it, and returns that. */
  public String await(String topic, String part) throws InterruptedException {
    String message = next(topic);
    while (!message.contains(part)) {
      message = next(topic);
    }
    return message;
  }

  public Shot screenshot() throws Exception {
    send("cmd/screenshot", "");
    return new Shot(
        ImageFiles.toBitmap(
            ImageIO.read(new ByteArrayInputStream(queue("screenshot").take())), false));
  }

  @Override
  public void close() throws MqttException {
    client.disconnectForcibly(1, 100);
    client.close();
  }
}

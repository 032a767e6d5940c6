package io.paneltwin.remote.mqtt;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.remote.Broker;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test plays the broker, with packets as MQTT 3.1.1 gives them. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BrokerSessionTest implements BrokerSession.Subscriber {
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> warnings = new LinkedBlockingQueue<>();
  private final PublishQueue queue = new PublishQueue();
  private ServerSocket server;
  private BrokerSession session;

  @BeforeEach
  void listen() throws IOException {
    server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  }

  @AfterEach
  void stop() throws IOException {
    session.stop();
    server.close();
  }

  @Override
  public List<String> filters() {
    return List.of();
  }

  @Override
  public List<String> retainedFilters() {
    return List.of();
  }

  @Override
  public void message(String topic, byte[] payload, boolean retained) {
    if (topic.equals("bug")) {
      throw new OutOfMemoryError("none left");
    }
    heard.add(topic + "=" + new String(payload, UTF_8) + (retained ? " retained" : ""));
  }

  @Override
  public void tooLarge(String topic) {
    heard.add(topic + " is too large");
  }

  private void start(String login) {
    Broker broker = Broker.parse(login + "127.0.0.1:" + server.getLocalPort());
    session =
        new BrokerSession(
            new Mqtt.Options(broker, null, "panel", List.of(), null, false, "1"),
            queue,
            this,
            warnings::add,
            line -> {});
    session.start();
  }

  /** Reads a packet of less than 128 bytes, and returns its body. */
  private static byte[] packet(Socket client) throws IOException {
    return client.getInputStream().readNBytes(client.getInputStream().readNBytes(2)[1]);
  }

  /** Accepts the login, and acknowledges "online". */
  private Socket accept() throws IOException {
    Socket client = server.accept();
    packet(client);
    client.getOutputStream().write(hex("20 02 0000"));
    assertThat(new String(packet(client), UTF_8)).endsWith("online");
    client.getOutputStream().write(hex("40 02 0001"));
    return client;
  }

  @Test
  void anyTopicArrivesAndOnlyAnOversizedPayloadIsSkipped() throws Exception {
    start("");
    try (Socket client = accept()) {
      client.getOutputStream().write(hex("31 06 0003 EFBC88 31" + "30 07 0004 F09F8E89 32"));
      client.getOutputStream().write(hex("32 07 0002 FF0A 0009 33" + "30 84808001 0001 61"));
      client.getOutputStream().write(new byte[(2 << 20) + 1]);
      client.getOutputStream().write(hex("30 03 0001 62"));
      for (String expected :
          List.of("（=1 retained", "🎉=2", "\uFFFD\n=3", "a is too large", "b=")) {
        assertThat(heard.take()).isEqualTo(expected);
      }
      assertThat(warnings).isEmpty();
    }
  }

  @Test
  void aTopicThatCannotBeSentIsLeftOutAndTheNextIsSent() throws Exception {
    List.of("（", "🎉", "a/#", "fine").forEach(topic -> queue.state(topic, "1"));
    start("");
    try (Socket client = accept()) {
      assertThat(packet(client)).isEqualTo(hex("0004" + ascii("fine1")));
      assertThat(warnings).hasSize(3).allMatch(line -> line.contains("a topic cannot have"));
    }
  }

  @Test
  void whenPahosThreadDiesTheBrokerIsLeftAndJoinedAgain() throws Exception {
    start("");
    try (Socket client = accept()) {
      client.getOutputStream().write(hex("30 05 0003" + ascii("bug")));
      assertThat(client.getInputStream().read()).isEqualTo(-1);
      assertThat(warnings.take()).contains("internal error", "none left");
    }
    try (Socket client = accept()) {
      client.getOutputStream().write(hex("30 03 0001 62"));
      assertThat(heard.take()).isEqualTo("b=");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', 'if this port is for TLS, use mqtts://'",
    "15 0303 0002 0246, this port is for TLS; use mqtts://",
    "48 54 54 50 2F 31 2E 31, not an MQTT broker",
    "90 02 0001, not an MQTT broker",
    "30 02 0009, not an MQTT broker",
    "20 02 0000, another client may have the name panel",
    "20 02 0005, refuses the user or the password"
  })
  void aConnectionThatEndsAfterOneAnswerIsExplained(String answer, String cause) throws Exception {
    start("");
    try (Socket client = server.accept()) {
      packet(client);
      client.getOutputStream().write(hex(answer));
      client.shutdownOutput();
      assertThat(warnings.take()).contains(cause);
    }
  }

  @Test
  void aPasswordThatPahoCannotSendIsNamedAsTheCause() throws Exception {
    start("me:secret！@");
    assertThat(warnings.take()).contains("the password has").doesNotContain("secret");
  }
}

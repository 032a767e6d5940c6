package io.paneltwin.remote.mqtt;

import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttException;

/**
 * What becomes of one connection's requests, which are made one at a time. Paho's own waiting will
 * not do: it forgets a request whose answer came just before the connection ended.
 */
final class Outcomes implements IMqttActionListener {
  private static final long PATIENCE_SECONDS = 30;

  private interface Outcome {
    void check() throws IOException, MqttException;
  }

  private final BlockingQueue<Outcome> outcomes = new LinkedBlockingQueue<>();

  @Override
  public void onSuccess(IMqttToken token) {
    outcomes.add(() -> {});
  }

  @Override
  public void onFailure(IMqttToken token, Throwable cause) {
    outcomes.add(
        () -> {
          throw cause instanceof MqttException failure ? failure : new MqttException(cause);
        });
  }

  /** The connection has ended after the broker had accepted the login. */
  void lost() {
    outcomes.add(
        () -> {
          throw new IOException(ConnectionFaults.LOST);
        });
  }

  /** Waits for the request that was last made, and throws unless it succeeded. */
  void await() throws IOException, MqttException, InterruptedException {
    Outcome outcome = outcomes.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (outcome == null) {
      throw new MqttException(MqttException.REASON_CODE_CLIENT_TIMEOUT);
    }
    outcome.check();
  }
}

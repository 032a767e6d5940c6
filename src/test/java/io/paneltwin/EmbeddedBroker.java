package io.paneltwin;

import io.moquette.broker.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/** Moquette on loopback. */
public final class EmbeddedBroker implements AutoCloseable {
  public final int port;
  private final Server server = new Server();

  public EmbeddedBroker(Path folder, int port) throws IOException {
    this.port = port;
    Properties settings = new Properties();
    settings.putAll(
        Map.of(
            "host",
            "127.0.0.1",
            "port",
            "" + port,
            "persistence_enabled",
            "false",
            "telemetry_enabled",
            "false",
            "data_path",
            folder.toString(),
            "netty.mqtt.message_size",
            "" + (64 << 20),
            "buffer_flush_millis",
            "0"));
    server.startServer(settings);
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() {
    server.stopServer();
  }
}

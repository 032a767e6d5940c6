package io.paneltwin.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.device.Link;
import io.paneltwin.device.Outbox;
import io.paneltwin.device.Receiver;
import io.paneltwin.device.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The serial line's bytes over TCP. Each connection has its own framer and gets its own replies.
 */
public final class TcpServer {
  public static final int MAX_CONNECTIONS = 16;

  private final ServerSocket server;
  private final Function<Link, Receiver> connector;
  private final Consumer<String> warnings;
  private final Semaphore places = new Semaphore(MAX_CONNECTIONS);

  public TcpServer(
      InetSocketAddress address, Function<Link, Receiver> connector, Consumer<String> warnings)
      throws IOException {
    this.connector = connector;
    this.warnings = warnings;
    server = new ServerSocket(address.getPort(), 0, address.getAddress());
    Threads.start("tcp listener", this::accept);
  }

  public InetSocketAddress address() {
    return (InetSocketAddress) server.getLocalSocketAddress();
  }

  /** Further connections wait in the kernel's queue until a place is free. */
  private void accept() throws InterruptedException {
    while (true) {
      places.acquire();
      try {
        Connection connection = new Connection(server.accept());
        Threads.start("tcp reader", connection::read);
      } catch (IOException e) {
        places.release();
        warnings.accept("cannot accept a TCP connection: " + e.getMessage());
        Thread.sleep(1000);
      }
    }
  }

  private final class Connection implements Outbox.Wire {
    private final Socket socket;

    Connection(Socket socket) {
      this.socket = socket;
    }

    void read() throws InterruptedException {
      Receiver receiver =
          connector.apply(
              new Outbox(
                  "tcp",
                  this,
                  () -> warnings.accept("dropped a reply: a TCP client is not reading")));
      byte[] bytes = new byte[4096];
      try {
        socket.setTcpNoDelay(true);
        socket.setKeepAlive(true);
        InputStream in = socket.getInputStream();
        int count = in.read(bytes);
        // Any web page can make a browser post to a local port.
        if (count > 0
            && new String(bytes, 0, Math.min(count, 16), ISO_8859_1)
                .matches("(?s)(GET|POST|HEAD|OPTIONS) /.*")) {
          warnings.accept("refused an HTTP request on the TCP port, which takes serial bytes");
          count = -1;
        }
        for (; count > 0; count = in.read(bytes)) {
          receiver.receive(bytes, 0, count);
        }
      } catch (IOException e) {
        // A client that closes with replies unread resets the connection; that is a normal end.
      }
      receiver.end();
    }

    @Override
    public int write(byte[] bytes, int offset, int length, boolean wait) throws IOException {
      if (!wait) {
        return 0;
      }
      socket.getOutputStream().write(bytes, offset, length);
      return length;
    }

    @Override
    public void close() {
      places.release();
      try {
        socket.close();
      } catch (IOException e) {
        warnings.accept("cannot close a TCP connection: " + e.getMessage());
      }
    }
  }
}

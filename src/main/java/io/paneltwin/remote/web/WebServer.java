package io.paneltwin.remote.web;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.net.httpserver.HttpServer;
import io.paneltwin.remote.Endpoint;
import io.paneltwin.remote.ModuleHandle;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.Executors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Listens for the console's requests. */
public final class WebServer {
  private static final int THREADS = 12;

  private final HttpServer server;
  private final AccessCheck access;

  /**
   * Starts it.
   *
   * @param token null for none on loopback, and a random one elsewhere
   * @param mayWrite whether uploads, and frames that write, are allowed
   */
  public WebServer(
      InetSocketAddress address, @Nullable String token, boolean mayWrite, ModuleHandle module)
      throws IOException {
    this(address, token, mayWrite, module, Map.of());
  }

  /** With routes of the editor, its page comes first, and the console's is /index.html. */
  @API(status = INTERNAL)
  public WebServer(
      InetSocketAddress address,
      @Nullable String token,
      boolean mayWrite,
      ModuleHandle module,
      Map<String, Route> editor)
      throws IOException {
    // The JDK's server takes these only as properties. The times free threads from stalled clients.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    System.setProperty("sun.net.httpserver.maxRspTime", "20");
    System.setProperty("jdk.httpserver.maxConnections", "128");
    access = new AccessCheck(address, token);
    server = HttpServer.create(address, 0);
    server.setExecutor(Executors.newFixedThreadPool(THREADS));
    server.createContext("/", new Router(access, mayWrite, module, editor));
    server.start();
  }

  public String url() {
    return "http://" + Endpoint.format(server.getAddress()) + "/" + access.query();
  }
}

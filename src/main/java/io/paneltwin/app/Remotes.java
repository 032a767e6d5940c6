package io.paneltwin.app;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.options.RemoteFlags;
import io.paneltwin.remote.Broker;
import io.paneltwin.remote.Endpoint;
import io.paneltwin.remote.TcpServer;
import io.paneltwin.remote.mqtt.Mqtt;
import io.paneltwin.remote.web.Route;
import io.paneltwin.remote.web.WebServer;
import io.paneltwin.runtime.Caller;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Starts the servers and the MQTT client that the settings ask for. Each returns where it is, and
 * may be called on any thread once the module is switched on.
 */
@API(status = INTERNAL)
public final class Remotes {
  private interface Binder {
    String bind(InetSocketAddress address) throws IOException;
  }

  private final Settings settings;
  private final LiveModule module;
  private final boolean mayWrite;

  /** In the simulator, TCP and the console stand in for the host, and may do all that it may. */
  public Remotes(Settings settings, LiveModule module, boolean simulator) {
    this.settings = settings;
    this.module = module;
    mayWrite = simulator || settings.isOn(RemoteFlags.REMOTE_WRITE);
  }

  public String startTcp(int usualPort) throws IOException {
    Caller caller = new Caller("tcp", true, mayWrite);
    String address =
        listen(
            RemoteFlags.TCP,
            usualPort,
            where ->
                Endpoint.format(
                    new TcpServer(
                            where, link -> module.connect(caller, link), module.diagnostics::warn)
                        .address()));
    module.setFact("tcp", () -> address);
    return address;
  }

  public String startHttp(int usualPort) throws IOException {
    return startHttp(usualPort, Map.of());
  }

  /** With routes of the editor, its page is served too. */
  public String startHttp(int usualPort, Map<String, Route> editor) throws IOException {
    return listen(
        RemoteFlags.HTTP,
        usualPort,
        where ->
            new WebServer(where, settings.find(RemoteFlags.HTTP_TOKEN), mayWrite, module, editor)
                .url());
  }

  public String startMqtt(Broker broker) {
    String name = settings.get(RemoteFlags.NAME, "panel");
    String discovery = settings.get(RemoteFlags.MQTT_DISCOVERY, "homeassistant");
    Mqtt mqtt =
        new Mqtt(
            new Mqtt.Options(
                broker.as(
                    settings.find(RemoteFlags.MQTT_USER), settings.find(RemoteFlags.MQTT_PASSWORD)),
                settings.find(RemoteFlags.MQTT_CA),
                name,
                Stream.of(settings.get(RemoteFlags.MQTT_GROUPS, "all").split(", ?", -1))
                    .filter(group -> !group.isEmpty())
                    .toList(),
                discovery.matches("off|false") ? null : discovery,
                settings.isOn(RemoteFlags.REMOTE_WRITE),
                Release.version()),
            module,
            module.log);
    module.setFact("mqtt", mqtt::state);
    module.atExit(mqtt::stop);
    return broker + ", under paneltwin/" + name + "/";
  }

  /** Opens a server where a setting says; else on a usual port or, if that is taken, any other. */
  private String listen(Setting<InetSocketAddress> setting, int usualPort, Binder binder)
      throws IOException {
    InetSocketAddress asked = settings.find(setting);
    try {
      return binder.bind(asked == null ? Endpoint.loopback(usualPort) : asked);
    } catch (BindException e) {
      if (asked == null) {
        return binder.bind(Endpoint.loopback(0));
      }
      throw new IOException(
          "--" + setting.name() + " " + Endpoint.format(asked) + ": " + e.getMessage(), e);
    }
  }
}

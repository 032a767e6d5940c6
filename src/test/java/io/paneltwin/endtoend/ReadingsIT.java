package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Browser;
import io.paneltwin.EmbeddedBroker;
import io.paneltwin.Needs;
import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import io.paneltwin.Viewer;
import io.paneltwin.Web;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** From a host's text, through a click in the console, to a broker. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReadingsIT {
  private static final String CONFIG = "homeassistant/device/paneltwin_panel/config";
  private static final String STATE = "state/reading/total";

  @TempDir Path folder;

  private static byte[] meter(String value) {
    return hex(frame("55 0020 0040" + ascii("<b>  " + value + " kWh")));
  }

  @Test
  void theSimulatorKnowsTextThatWasDrawnBeforeAnybodyAsked() throws Exception {
    try (Running sim = new Running(folder, "sim", "--tcp", "0")) {
      String api = sim.await("http://\\S+") + "api/";
      int port = Integer.parseInt(sim.await("(?<=tcp   127.0.0.1:)\\d+"));
      try (Socket host = new Socket(InetAddress.getLoopbackAddress(), port)) {
        host.getOutputStream().write(meter("42"));
        // The handshake's reply shows that the text has been drawn.
        host.getOutputStream().write(hex(frame("00")));
        assertThat(host.getInputStream().read()).isEqualTo(0xAA);
      }
      Running.until(() -> Web.get(api + "text").body().contains("42 kWh"));
    }
  }

  @Test
  void aClickNamesAReadingThatOutlastsARestartUntilItIsRemoved() throws Exception {
    Needs.program("chromium");
    PtyHost host = new PtyHost();
    try (EmbeddedBroker broker = new EmbeddedBroker(folder, EmbeddedBroker.freePort());
        Viewer viewer = new Viewer(broker.port)) {
      String mqtt = "mqtt://127.0.0.1:" + broker.port;
      try (Running module = host.run(folder, "--mqtt", mqtt, "--http", "0", "--remote-write");
          Browser browser = new Browser(folder, module.await("http://\\S+"))) {
        host.send(meter("1234.5"));
        browser.await("#state", "live");
        browser.click("[data-tab=text]", 3, 3);
        browser.await("#runs", "32, 64<b>1234.5 kWh1234.5");
        browser.click("#runs .number", 3, 3);
        browser.await("#naming[open]", "Name 1234.5");
        browser.type("#naming [name=name]", "total");
        browser.click("#naming-save", 3, 3);
        browser.await("#readings", "total1234.5 kWh");
        assertThat(viewer.await(CONFIG, "reading_total"))
            .contains("\"device_class\": \"energy\", \"state_class\": \"total_increasing\"");
        viewer.await(STATE, "1234.5");
      }
      try (Running module = host.run(folder, "--mqtt", mqtt)) {
        module.await("mqtt: connected");
        viewer.await(STATE, "None");
        host.send(meter("1240.0"));
        viewer.await(STATE, "1240.0");
      }
      try (Running module = host.run(folder, "--http", "0")) {
        assertThat(Web.post(module.await("http://\\S+") + "api/readings", new byte[0]).body())
            .contains("remote-write");
      }
      try (Running module = host.run(folder, "--http", "0", "--remote-write")) {
        byte[] none = "{\"format\": 1, \"readings\": []}".getBytes(UTF_8);
        assertThat(Web.post(module.await("http://\\S+") + "api/readings", none).statusCode())
            .isEqualTo(200);
      }
      try (Running module = host.run(folder, "--mqtt", mqtt)) {
        module.await("mqtt: connected");
        viewer.await(CONFIG, "\"sensor-reading_total\": {\"platform\": \"sensor\"}");
        Running.until(() -> viewer.next(STATE).isEmpty());
      }
    }
  }
}

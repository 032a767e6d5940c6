package io.paneltwin.soak;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Viewer;
import io.paneltwin.Web;
import java.util.List;

/** Keeps MQTT and the console at work, without changing the screen beneath a message. */
public final class RemoteUser {
  private RemoteUser() {}

  public static void useOnce(Viewer viewer, String url) throws Exception {
    useOnce(viewer, url, hex(frame("40 1234 4321") + frame("00")));
  }

  /** Takes frames of the module's dialect to send. */
  static void useOnce(Viewer viewer, String url, byte[] frames) throws Exception {
    viewer
        .send("cmd/notify", "{\"text\": \"Filter due\", \"seconds\": 1}")
        .send("raw/in", frames, false)
        .screenshot();
    viewer.queue("raw/out").clear();
    viewer.queue("event/error").clear();
    for (String route : List.of("screen", "trace", "variables", "areas")) {
      assertThat(Web.get(url + "api/" + route).statusCode()).isEqualTo(200);
    }
  }
}

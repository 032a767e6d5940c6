package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.HANDSHAKE;
import static io.paneltwin.Bytes.TAIL;
import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Browser;
import io.paneltwin.Needs;
import io.paneltwin.Running;
import java.awt.image.BufferedImage;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code sim} as a process, with hosts on its pty and its TCP port, and its page in a browser. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SimIT {
  @TempDir Path folder;

  private Running sim;
  private String url;
  private String pty;
  private int port;

  @BeforeEach
  void start() throws IOException {
    Needs.linux();
    sim = new Running(folder, "sim", "--http", "0", "--tcp", "0");
    url = sim.await("http://127.0.0.1:\\d+/");
    pty = sim.await("/dev/pts/\\d+");
    port = Integer.parseInt(sim.await("(?<=127.0.0.1:)\\d+"));
  }

  @AfterEach
  void stop() {
    if (sim != null) {
      sim.close();
    }
  }

  private Socket connect() throws IOException {
    return new Socket(InetAddress.getLoopbackAddress(), port);
  }

  private static void expect(InputStream in, String expected) throws IOException {
    byte[] reply = new byte[hex(expected).length];
    new DataInputStream(in).readFully(reply);
    assertThat(hex(reply)).isEqualTo(expected);
  }

  private BufferedImage screen() throws IOException {
    return ImageIO.read(URI.create(url + "api/screen.png").toURL());
  }

  private static int[] rgb(BufferedImage image) {
    return image.getRGB(0, 0, 800, 480, null, 0, 800);
  }

  @Test
  void theDemoYieldsToAHostAndEachHostGetsItsOwnReplies() throws Exception {
    Running.until(() -> IntStream.of(rgb(screen())).distinct().count() > 50);
    try (RandomAccessFile serial = new RandomAccessFile(pty, "rw");
        Socket tcp = connect()) {
      serial.write(hex("AA C2 00"));
      tcp.getOutputStream().write(hex(frame("00")));
      tcp.shutdownOutput();
      assertThat(hex(tcp.getInputStream().readAllBytes())).isEqualTo(HANDSHAKE);
      serial.write(hex("00 0001" + TAIL));
      expect(new FileInputStream(serial.getFD()), frame("C2 0000"));
    }
    assertThat(rgb(screen())).containsOnly(0xFF000000);
  }

  @Test
  void aClientThatNeverReadsHoldsUpNobody() throws Exception {
    try (Socket deaf = connect();
        Socket other = connect()) {
      deaf.getOutputStream().write(hex(frame("C2 0000 A000").repeat(1000)));
      sim.await("dropped a reply");
      other.getOutputStream().write(hex(frame("00")));
      expect(other.getInputStream(), HANDSHAKE);
    }
  }

  @Test
  void otherSitesAreKeptOut() throws Exception {
    HttpClient http = HttpClient.newHttpClient();
    HttpRequest.Builder touch =
        HttpRequest.newBuilder(URI.create(url + "api/touch?phase=down&x=1&y=1"))
            .POST(HttpRequest.BodyPublishers.noBody());
    assertThat(http.send(touch.build(), HttpResponse.BodyHandlers.discarding()).statusCode())
        .isEqualTo(200);
    assertThat(
            http.send(
                    touch.header("Origin", "http://example.invalid").build(),
                    HttpResponse.BodyHandlers.discarding())
                .statusCode())
        .isEqualTo(403);
    try (Socket browser = connect()) {
      browser.getOutputStream().write(hex(ascii("POST / HTTP/1.1\r\n\r\n") + frame("00")));
      assertThat(browser.getInputStream().readAllBytes()).isEmpty();
    }
  }

  @Test
  void thePageShowsTheScreenPixelForPixelAndAClickIsATouch() throws Exception {
    try (Browser browser = new Browser(folder, url);
        Socket host = connect()) {
      Running.until(() -> browser.textOf("state").contains("demo"));
      String everyColor =
          IntStream.range(0, 64)
              .mapToObj(
                  i ->
                      frame(
                          "72 %06X".formatted(i * 1024)
                              + words(IntStream.range(i * 1024, (i + 1) * 1024).toArray())))
              .collect(Collectors.joining());
      host.getOutputStream()
          .write(hex(everyColor + frame("5F 15") + frame("79 FF") + frame("D0") + frame("00")));
      expect(host.getInputStream(), HANDSHAKE);
      int[] expected = rgb(screen());
      assertThat(IntStream.of(expected).distinct().count()).isEqualTo(65536);
      Running.until(() -> Arrays.equals(rgb(browser.canvas()), expected));
      Running.until(() -> browser.textOf("backlight").equals("33 %"));

      host.getOutputStream().write(hex(frame("E0 55AA5AA5 00 07 40")));
      expect(host.getInputStream(), frame("E0 00 07 40"));
      browser.click("#screen", 120, 80);
      expect(host.getInputStream(), frame("73 0078 0050") + " " + frame("72 0078 0050"));
      browser.click("#keys button:nth-child(4)", 5, 5);
      expect(host.getInputStream(), frame("71 03"));
    }
  }
}

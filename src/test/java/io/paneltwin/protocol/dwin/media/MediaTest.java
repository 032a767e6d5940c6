package io.paneltwin.protocol.dwin.media;

import static io.paneltwin.Bytes.frame;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.device.Wav;
import io.paneltwin.device.linux.Ffmpeg;
import io.paneltwin.protocol.StoredClip;
import io.paneltwin.protocol.dwin.Dwin;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MediaTest {
  private static final String OK = frame("3F 4F4B");

  private final Rig rig = new Rig(new Dwin(), 64, 48);

  /** Makes a silent 8 kHz, 8-bit WAV file. */
  static byte[] wav(int millis) {
    ByteBuffer file = ByteBuffer.allocate(44 + 8 * millis).order(ByteOrder.LITTLE_ENDIAN);
    file.put("RIFF".getBytes(US_ASCII))
        .putInt(36 + 8 * millis)
        .put("WAVEfmt ".getBytes(US_ASCII))
        .putInt(16)
        .putInt(0x10001);
    return file.putInt(8000)
        .putInt(8000)
        .putInt(0x80001)
        .put("data".getBytes(US_ASCII))
        .putInt(8 * millis)
        .array();
  }

  @Test
  void soundRepliesAtTheStartAndAfterAllRepeats() {
    rig.file("sound/004", wav(100)).file("sound/005", wav(250));
    assertThat(rig.send("30 04 03 02").pass(699).replies()).containsExactly(OK);
    assertThat(rig.module().indicators().sound()).isEqualTo("file-sound-004, file-sound-005");
    assertThat(rig.pass(1).replies()).containsExactly(OK);
    assertThat(rig.module().indicators().sound()).isEmpty();
    assertThat(rig.log).containsExactly("warning: sound 6 is missing");
  }

  @Test
  void volumeAndStop() {
    rig.tracing = true;
    assertThat(
            rig.file("sound/000", wav(100))
                .send("30 00 01 01", "32 3F 15 00", "33 55AA5A")
                .pass(1000)
                .replies())
        .containsExactly(OK, OK, OK);
    assertThat(rig.log).contains("  volume 100 % left, 33 % right", "  sound stopped");
  }

  @Test
  void videoCoversTheScreenObeysItsKeysAndLeavesThePictureWhole(@TempDir Path folder)
      throws Exception {
    rig.file("video/001", clip(folder, "white", "black"))
        .file("video/007", clip(folder, "black", "black"))
        .send("52");
    assertThat(rig.send("7A 01 00").pass(100).now().count(0xFFFF)).isEqualTo(64 * 48);
    assertThat(rig.send("7A 01 01", "51 0000 0000").pass(5000).now().count(0xFFFF))
        .as("paused")
        .isEqualTo(64 * 48);
    assertThat(rig.send("7A 01 01").pass(400).now().count(0))
        .as("its second half")
        .isEqualTo(64 * 48);
    assertThat(rig.pass(1400).now().count(0xFFFF)).as("round again").isEqualTo(64 * 48);
    assertThat(rig.send("7A 01 06").pass(100).now().count(0))
        .as("the next file")
        .isEqualTo(64 * 48);
    assertThat(rig.send("7A 01 05").pass(100).now().count(0xFFFF))
        .as("and back")
        .isEqualTo(64 * 48);
    assertThat(rig.module().indicators().sound()).contains("file-video-001");
    assertThat(rig.send("7A 01 03").module().indicators().sound()).isEmpty();
    assertThat(rig.send("7A 00 00").now().count(0x001F)).isEqualTo(64 * 48 - 1);
    assertThat(rig.log).isEmpty();
  }

  @Test
  void aVideosSoundTrackCanBeRead(@TempDir Path folder) throws Exception {
    rig.file("video/001", clip(folder, "white", "black"));
    try (InputStream track =
        rig.video.soundOf(new StoredClip(rig.flash, "video/001"), 400).open()) {
      assertThat(Wav.open(track).readAllBytes().length / 4.0 / 44.1)
          .as("milliseconds")
          .isBetween(350.0, 450.0);
    }
  }

  @Test
  void anUnplayableVideoIsExplained() {
    Needs.program("ffmpeg");
    assertThat(
            rig.file("video/001", new byte[999])
                .send("52", "7A 01 01")
                .pass(100)
                .now()
                .count(0x001F))
        .isEqualTo(64 * 48);
    assertThat(rig.log)
        .singleElement()
        .asString()
        .contains("cannot play file-video-001", "Invalid data");
  }

  @Test
  void whatVideoLacksIsNamed() {
    rig.video = new Ffmpeg("no-such-ffmpeg", Path.of("no-camera"), true);
    rig.send("7A 01 01", "7A 01 00 00")
        .file("video/001", new byte[9])
        .send("7A 01 01", "7A 00 00 00");
    assertThat(rig.log)
        .containsExactly(
            "rejected: 7A video: the project has no video file",
            "rejected: 7A camera: there is no video device no-camera; see --camera",
            "rejected: 7A video: video needs ffmpeg, and no-such-ffmpeg is not installed");
  }

  /** Makes an MP4 with a tone, and 400 ms of each of two colours. */
  private static byte[] clip(Path folder, String first, String second) throws Exception {
    Needs.program("ffmpeg");
    Path file = folder.resolve(first + ".mp4");
    String graph =
        "color=%s:64x48:25:d=0.4[a];color=%s:64x48:25:d=0.4[b];[a][b]concat;sine=d=0.8"
            .formatted(first, second);
    assertThat(
            new ProcessBuilder(
                    "ffmpeg",
                    "-loglevel",
                    "error",
                    "-filter_complex",
                    graph,
                    "-c:v",
                    "mpeg4",
                    "-q:v",
                    "1",
                    file.toString())
                .start()
                .waitFor())
        .isZero();
    return Files.readAllBytes(file);
  }
}

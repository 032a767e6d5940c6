package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.BootProgram;
import io.paneltwin.Programs;
import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import io.paneltwin.device.linux.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code run} with a host that has not waited for it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PowerOnIT {
  @TempDir Path folder;

  private PtyHost host;
  private Process catcher;

  @BeforeEach
  void connect() throws IOException {
    host = new PtyHost();
  }

  @AfterEach
  void stopCatcher() {
    if (catcher != null) {
      catcher.destroyForcibly();
    }
  }

  private void startCatcher(int baud) throws Exception {
    catcher =
        BootProgram.build(folder).catchFrom(host.port.path(), baud, folder.resolve("catcher"));
  }

  private Running start(String more) throws IOException {
    String args =
        "run --framebuffer fb --no-gpio --store store --reports reports --serial "
            + host.port.path()
            + more;
    return new Running(folder, Map.of("PANELTWIN_BOOT", folder.toString()), args.split(" ", -1));
  }

  private void awaitPixel(int x, int y, int color) throws Exception {
    Running.until(
        () -> PtyHost.framebuffer(folder, 800, 480).pixels()[y * 800 + x] == (short) color);
  }

  /** Each frame sets a pixel of its own, and the count shows any that came twice. */
  @Test
  void noByteIsLostOrDoubledAtTheHandOver() throws Exception {
    startCatcher(115_200);
    AtomicBoolean ready = new AtomicBoolean();
    try (Running module = start("")) {
      FutureTask<Integer> talker =
          new FutureTask<>(
              () -> {
                int frames = 0;
                for (; !ready.get() || frames < 1000; frames++) {
                  for (byte each : hex(frame("51" + words(frames % 800, frames / 800 % 480)))) {
                    host.send(new byte[] {each});
                    LockSupport.parkNanos(20_000);
                  }
                }
                return frames;
              });
      new Thread(talker).start();
      module.await("^ready");
      ready.set(true);
      int frames = talker.get();
      host.exchange(frame("C2 0000 0000"), frame("C2"));
      awaitPixel((frames - 1) % 800, (frames - 1) / 800, 0xFFFF);
      assertThat(Arrays.copyOf(PtyHost.framebuffer(folder, 800, 480).pixels(), frames))
          .containsOnly((short) -1);
      assertThat(catcher.waitFor()).isZero();
      module.process.toHandle().destroy();
      assertThat(module.await("frames=.*"))
          .isEqualTo("frames=" + (frames + 1) + " rejected=0 warnings=0");
      assertThat(module.seen)
          .anyMatch(line -> line.matches(".* and [1-9]\\d+ bytes from the boot"));
    }
  }

  @Test
  void aCatchAtAnotherRateIsDroppedAndReported() throws Exception {
    startCatcher(115_200);
    host.send(hex(frame("C0 0000 1234")));
    try (Running module = start(" --baud 9600")) {
      module.await("^ready");
      host.exchange(frame("C2 0000 0001"), frame("C2 0000"));
      assertThat(folder.resolve("reports/power-on.txt"))
          .content()
          .contains("listened at 115200 baud and the module runs at 9600");
    }
  }

  @Test
  void aLearntOpeningIsPlayedAtEveryStartUntilItIsForgotten() throws Exception {
    try (Running module = start(" --learn-opening")) {
      module.await("^ready");
      host.exchange(frame("40 F800 001F") + frame("52") + frame("C2 0000 0000"), frame("C2"));
      module.await("learnt 26 bytes");
    }
    try (Running module = start(" --learn-opening")) {
      module.await("^ready");
      awaitPixel(0, 0, 0x001F);
      host.exchange(
          frame("51 0001 0001") + frame("C0 0000 0007") + frame("C2 0000 0001"), frame("C2 0007"));
      awaitPixel(1, 1, 0xF800);
    }
    Files.writeString(folder.resolve("off.toml"), "learn-opening = false");
    try (Running module = start(" --config off.toml")) {
      module.await("^ready");
    }
    try (Running module = start(" --learn-opening")) {
      module.await("reset the host now");
    }
  }

  @Test
  void aReplacedFramebufferIsPaintedWithoutARestart() throws Exception {
    try (Running module = host.run(folder)) {
      module.await("^ready");
      host.exchange(frame("40 F800 07E0") + frame("52") + frame("C0 0000 0007"), "");
      awaitPixel(799, 479, 0x07E0);
      Files.move(
          Files.write(folder.resolve("new"), new byte[800 * 480 * 2]),
          folder.resolve("fb"),
          StandardCopyOption.ATOMIC_MOVE);
      module.await("was replaced");
      awaitPixel(799, 479, 0x07E0);
      host.exchange(frame("51 0001 0001") + frame("C2 0000 0001"), frame("C2 0007"));
      awaitPixel(1, 1, 0xF800);
    }
  }

  @Test
  void theServiceSetsBusyAfterACrashFromWhatTheModuleLeft() throws Exception {
    Path tool = Files.writeString(folder.resolve("pinctrl"), "#!/bin/sh\necho \"$@\"\n");
    assertThat(tool.toFile().setExecutable(true)).isTrue();
    String[] args =
        ("run --framebuffer fb --busy-pin 5 --busy-invert --serial " + host.port.path())
            .split(" ", -1);
    try (Running module =
        new Running(folder, Map.of("RUNTIME_DIRECTORY", folder.toString()), args)) {
      module.await("^ready");
    }
    assertThat(
            Programs.run(
                "env", "PATH=" + folder, "RUNTIME_DIRECTORY=" + folder, "deploy/deb/hold-busy"))
        .isEqualTo("set 5 op dh\n");
  }

  @Test
  void theSelfTestRunsInPlaceOfTheModule() throws Exception {
    try (Running module = start(" --self-test")) {
      module.await("^ready: self-test");
      Running.until(
          () ->
              Machine.text(folder.resolve("reports/self-test.txt"))
                  .contains("self-test at 800x480"));
      assertThat(folder.resolve("store")).doesNotExist();
      module.process.toHandle().destroy();
      assertThat(module.process.waitFor()).isZero();
    }
  }
}

package io.paneltwin.remote.mqtt;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.device.Link;
import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.Receiver;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.project.ImportReport;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.Broker;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ScreenshotTest {
  @Test
  void itShowsEarlierCommandsEvenIfTheLoopIsHeldUp() throws Exception {
    LateModule module = new LateModule();
    PublishQueue queue = new PublishQueue();
    queue.setOpen(true);
    BacklightControl backlight = new BacklightControl(() -> 100);
    CommandTopics commands =
        new CommandTopics(
            new Mqtt.Options(Broker.parse("localhost"), null, "panel", List.of(), null, false, "1"),
            module,
            queue,
            backlight,
            new ScreenGuard(backlight, () -> 0));
    commands.run("raw/in", hex(frame("40 0000 F800") + frame("52")));
    commands.run("cmd/screenshot", new byte[0]);
    byte[] png = queue.take().payload;
    assertThat(ImageIO.read(new ByteArrayInputStream(png)).getRGB(0, 0)).isEqualTo(0xFFFF0000);
  }

  /** A loop that gets no time until somebody waits for it. Each job then finds 10 ms gone by. */
  private static final class LateModule implements ModuleHandle {
    private final Rig rig = new Rig().pass(100);
    private byte[] unread = {};

    @Override
    public boolean post(Consumer<Firmware> action) {
      rig.pass(10).raw(unread).module().act(action);
      unread = new byte[0];
      return true;
    }

    @Override
    public Receiver connect(Caller caller, Link replies) {
      return (bytes, offset, length) -> unread = bytes;
    }

    @Override
    public MemorySurface screen() {
      MemorySurface screen = new MemorySurface(new Size(1, 1));
      screen.write(0, 0, 1, 1, rig.now().pixels(), 0, 1);
      return screen;
    }

    @Override
    public Map<String, Object> status() {
      return Map.of();
    }

    @Override
    public Dialect dialect() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Diagnostics diagnostics() {
      return rig.diagnostics;
    }

    @Override
    public FlashStore flash() {
      return rig.flash;
    }

    @Override
    public void watch(Watcher watcher) {}

    @Override
    public void install(Path project, ImportReport report) {
      throw new UnsupportedOperationException();
    }
  }
}

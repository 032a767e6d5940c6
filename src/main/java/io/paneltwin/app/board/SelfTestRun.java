package io.paneltwin.app.board;

import io.paneltwin.app.LiveModule;
import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.app.options.DpiFlags;
import io.paneltwin.app.options.Flags;
import io.paneltwin.app.panel.Panel;
import io.paneltwin.app.panel.PanelInput;
import io.paneltwin.app.selftest.Hardware;
import io.paneltwin.app.selftest.Hardware.Part;
import io.paneltwin.app.selftest.SelfTest;
import io.paneltwin.app.selftest.TouchAxes;
import io.paneltwin.device.Link;
import io.paneltwin.device.Surface;
import io.paneltwin.device.Touch;
import io.paneltwin.device.linux.Machine;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.project.Causes;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.raster.Point;
import io.paneltwin.raster.Size;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Gives the self-test a board's devices, in place of a module. */
final class SelfTestRun {
  private final Settings settings;
  private final LiveModule module;
  private final BoardPins pins;

  SelfTestRun(Settings settings, LiveModule module, BoardPins pins) {
    this.settings = settings;
    this.module = module;
    this.pins = pins;
  }

  /** Starts it on the module's loop, which the caller then runs. */
  void start(Panel panel, Path port, Consumer<List<String>> report)
      throws IOException, InterruptedException {
    pins.awaitOpen();
    Surface surface = panel.surface(settings.get(Flags.SIZE, new Size(800, 480)));
    SerialPort serial = null;
    Part<Link> uart;
    try {
      serial =
          SerialPort.open(
              port,
              settings.get(LineSettings.BAUD, SerialPort.USUAL_BAUD),
              module.diagnostics::warn);
      uart = Part.of(serial.link());
    } catch (IOException e) {
      uart = Part.absent(Causes.of(e));
    }
    LateOutputs outputs = pins.outputs;
    Hardware hardware =
        new Hardware(
            surface,
            panel.quarters(),
            bus(settings, Machine.THIS),
            touch(panel),
            part(outputs.hasBacklight(), outputs),
            part(outputs.hasBuzzer(), outputs),
            part(outputs.hasBusyLine(), outputs),
            uart);
    SelfTest test = new SelfTest(hardware, module.loop.timers(), report);
    if (serial != null) {
      serial.readInto(test.receiver());
    }
    PanelInput.Target target =
        new PanelInput.Target() {
          @Override
          public boolean touch(int finger, Touch touch, Point at) {
            return finger > 0 || module.loop.inbox().post(() -> test.touch(touch, at.x(), at.y()));
          }

          @Override
          public boolean key(int key, boolean down) {
            return true;
          }
        };
    new PanelInput(settings, surface::size, target)
        .startDevices(settings, panel.isDevice(), module.log);
    module.loop.inbox().post(test::start);
  }

  static Hardware.Bus bus(Settings settings, Machine machine) {
    if (DpiFlags.timing(settings) == null) {
      return Hardware.Bus.OTHER;
    }
    boolean older = machine.text("/proc/device-tree/compatible").contains("bcm2837");
    return older ? Hardware.Bus.DPI_545 : Hardware.Bus.DPI_565;
  }

  private Part<TouchAxes> touch(Panel panel) {
    return PanelInput.touchDevice(settings, panel.isDevice()).equals("off")
        ? Part.absent("touch = \"off\"")
        : Part.of(
            new TouchAxes(
                settings.isOn(BoardFlags.TOUCH_SWAP),
                settings.isOn(BoardFlags.TOUCH_MIRROR_X),
                settings.isOn(BoardFlags.TOUCH_MIRROR_Y)));
  }

  private static <T> Part<T> part(boolean driven, T device) {
    return driven ? Part.of(device) : Part.absent("it is switched off, or its pin cannot be had");
  }
}

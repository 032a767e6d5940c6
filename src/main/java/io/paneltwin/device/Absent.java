package io.paneltwin.device;

import java.util.List;

/** Stands in for the devices that a board lacks. */
public final class Absent {
  public static final Uart UART = baud -> {};
  public static final Backlight BACKLIGHT = level -> {};
  public static final Buzzer BUZZER = on -> {};
  public static final BusyLine BUSY_LINE = busy -> {};

  public static final InputListener INPUT =
      new InputListener() {
        @Override
        public void touch(Touch touch, double x, double y) {}

        @Override
        public void key(int key, boolean down) {}
      };

  public static final Link LINK = (bytes, offset, length) -> {};

  public static final Speaker SPEAKER =
      new Speaker() {
        @Override
        public void play(List<Clip> clips, int times) {}

        @Override
        public void stop() {}

        @Override
        public void setVolume(double left, double right) {}
      };

  public static final UsbDrive DRIVE = state -> {};

  private Absent() {}
}

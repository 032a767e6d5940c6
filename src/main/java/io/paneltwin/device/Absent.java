package io.paneltwin.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;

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

  /** It starts no program and opens no camera. */
  @API(status = INTERNAL)
  public static final VideoDecoder VIDEO =
      new VideoDecoder() {
        @Override
        public Video openFile(Speaker.Clip file, Size size) throws IOException {
          throw new IOException("videos are not played here");
        }

        @Override
        public Video openCamera(boolean ntsc, int input, Size size) throws IOException {
          throw new IOException("the camera is not opened here");
        }

        @Override
        public Speaker.Clip soundOf(Speaker.Clip file, long fromMillis) {
          return file;
        }
      };

  public static final UsbDrive DRIVE =
      request -> {
        if (request == UsbDrive.Request.OPEN) {
          throw new IOException("only the SD image has a USB drive");
        }
      };

  public static final Updater UPDATER =
      () -> {
        throw new IOException("only the SD image updates from its card");
      };

  /** A header with nothing on it: inputs are pulled up. */
  public static final Pins PINS =
      new Pins() {
        @Override
        public Output output(int pin, boolean high) {
          return level -> {};
        }

        @Override
        public BooleanSupplier input(int pin) {
          return () -> true;
        }

        @Override
        public void release(int pin) {}

        @Override
        public Pwm pwm(int channel, int hertz) throws IOException {
          throw new IOException("there is no PWM chip");
        }
      };

  public static final Gpio GPIO = new SparePins(PINS, List.of());

  private Absent() {}
}

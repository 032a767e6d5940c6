package io.paneltwin.runtime;

import io.paneltwin.device.Backlight;
import io.paneltwin.device.Buzzer;
import io.paneltwin.device.Speaker;
import io.paneltwin.device.Uart;
import io.paneltwin.device.UsbDrive;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** What the backlight, buzzer, speaker and serial line are doing, for the trace and the browser. */
public final class Indicators {
  private final Diagnostics diagnostics;
  private final AtomicLong beeps = new AtomicLong();
  private volatile double brightness = 1;
  private volatile boolean buzzing;
  private volatile int baud;
  private UsbDrive.Request lastRequest = UsbDrive.Request.UNLOCK;
  private volatile String sound = "";

  public Indicators(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  public double brightness() {
    return brightness;
  }

  public boolean isBuzzing() {
    return buzzing;
  }

  /** Counts beeps, so that one too short to be seen is not missed. */
  public long beeps() {
    return beeps.get();
  }

  public int baud() {
    return baud;
  }

  /** Returns the names of the sounds that are playing; empty if none is. */
  public String sound() {
    return sound;
  }

  public Backlight watchBacklight(Backlight backlight) {
    return level -> {
      if (level != brightness && diagnostics.tracing()) {
        diagnostics.trace("  backlight " + Math.round(100 * level) + " %");
      }
      brightness = level;
      backlight.setBrightness(level);
    };
  }

  public Buzzer watchBuzzer(Buzzer buzzer) {
    return new Buzzer() {
      @Override
      public void setSounding(boolean on) {
        diagnostics.trace(on ? "  buzzer on" : "  buzzer off");
        buzzing = on;
        beeps.addAndGet(on ? 1 : 0);
        buzzer.setSounding(on);
      }

      @Override
      public void setTone(int hertz) {
        if (hertz > 0 && diagnostics.tracing()) {
          diagnostics.trace("  tone " + hertz + " Hz");
        }
        buzzer.setTone(hertz);
      }
    };
  }

  public UsbDrive watchDrive(UsbDrive drive) {
    return request -> {
      if (request != lastRequest) {
        diagnostics.trace("  USB drive: " + request);
      }
      lastRequest = request;
      drive.request(request);
    };
  }

  public Uart watchUart(Uart uart) {
    return rate -> {
      diagnostics.trace("  " + rate + " baud");
      baud = rate;
      uart.setBaud(rate);
    };
  }

  public Speaker watchSpeaker(Speaker speaker) {
    return new Speaker() {
      @Override
      public void play(List<Clip> clips, int times) {
        sound = clips.stream().map(Clip::name).collect(Collectors.joining(", "));
        diagnostics.trace("  sound " + sound + (times > 1 ? ", " + times + " times" : ""));
        speaker.play(clips, times);
      }

      @Override
      public void stop() {
        diagnostics.trace("  sound stopped");
        sound = "";
        speaker.stop();
      }

      @Override
      public void finished() {
        sound = "";
        speaker.finished();
      }

      @Override
      public void setVolume(double left, double right) {
        diagnostics.trace(
            "  volume "
                + Math.round(100 * left)
                + " % left, "
                + Math.round(100 * right)
                + " % right");
        speaker.setVolume(left, right);
      }
    };
  }
}

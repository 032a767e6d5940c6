package io.paneltwin.protocol.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** The working mode: what 0xE0 and CONFIG.TXT set. Stored under CONFIG.TXT's names, in hex. */
@API(status = INTERNAL)
public final class Registers {
  // Para1
  public static final int NO_RELEASE_REPORT = 0x80;
  public static final int NO_REPEAT = 0x40;
  public static final int PAGES = 0x20;
  public static final int IDLE_BACKLIGHT = 0x10;
  public static final int NO_CLICK = 0x08;
  public static final int TURNED = 0x04;
  public static final int CLICK_ON_BUTTONS = 0x02;
  public static final int PRESS_REPORT = 0x01;

  /** Beyond the byte that a host can set: coordinates are reported only on release. */
  public static final int NO_PRESS_POSITION = 0x100;

  // Para2
  static final int SLOW_REFRESH = 0x80;
  public static final int TOUCH_TURNS = 0x40;
  static final int UPRIGHT = 0x20;
  public static final int KEEP_BACKGROUND = 0x10;
  static final int AUTO_REFRESH = 0x04;
  static final int NO_CHECKSUM = 0x02;

  public static final int CUSTOM_BAUD = 0x11;

  private static final List<Integer> RATES =
      List.of(
          1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 28800, 76800, 62500, 125000, 250000,
          230400, 345600, 691200, 921600);
  private static final int DEFAULT_BAUD_CODE = 0x07;
  private static final int USUAL_PARA2 = 0x7F;
  private static final int BAUD_CLOCK = 6_250_000;

  private final StoredSettings stored;
  private int tftId;
  private int baudCode;

  /** The rate of code 11; 0 if none is set. */
  private int customBaud;

  private int para1;
  private int para2;
  private int awakeLevel;
  private int idleLevel;
  private int awakeHalfSeconds;

  Registers(FlashStore flash, StoredSettings stored, Dwin dialect, Size size, Settings settings)
      throws IOException {
    this.stored = stored;
    tftId = settings.get(Dwin.TFT_ID, dialect.tftId(size, read("R0", 0)));
    int divisor = (read("R5", 0) << 8) | read("R9", 0);
    customBaud = divisor == 0 ? 0 : (BAUD_CLOCK + divisor / 2) / divisor;
    baudCode = read("R1", DEFAULT_BAUD_CODE);

    baudCode = hasRate(baudCode) ? baudCode : DEFAULT_BAUD_CODE;
    para1 = read("R2", 0x00);
    para2 = read("R3", USUAL_PARA2);
    awakeLevel = read("R6", 0x40);
    idleLevel = read("R7", 0x10);
    awakeHalfSeconds = read("R8", 0x14);
    dialect.preset(this, flash);
    Integer asked = settings.find(LineSettings.BAUD);
    if (asked != null) {
      setBaud(asked);
    }
  }

  /** Sets what CONFIG.TXT would, for a module that has another file. Para2 is the usual one. */
  public void preset(int baud, int newPara1, boolean textRestores) {
    setBaud(baud);
    para1 = newPara1;
    para2 = textRestores ? USUAL_PARA2 & ~KEEP_BACKGROUND : USUAL_PARA2;
  }

  /** Sets the mode; Para2 stays if it is -1. Nothing changes if it cannot be stored. */
  public void configure(int newBaudCode, int newPara1, int newPara2, boolean store)
      throws IOException {
    if (!hasRate(newBaudCode)) {
      throw new Refusal(
          "baud code 11 means a custom rate, but none is set; set R5 and R9 in CONFIG.TXT, or use --baud");
    }
    if (store) {
      Map<String, String> values =
          new HashMap<>(Map.of("R1", Hex.of(newBaudCode), "R2", Hex.of(newPara1)));
      if (newPara2 >= 0) {
        values.put("R3", Hex.of(newPara2));
      }
      stored.update(values);
    }
    baudCode = newBaudCode;
    para1 = newPara1;
    para2 = newPara2 >= 0 ? newPara2 : para2;
  }

  public void storeIdleMode(int awake, int idle, int halfSeconds) throws IOException {
    stored.update(Map.of("R6", Hex.of(awake), "R7", Hex.of(idle), "R8", Hex.of(halfSeconds)));
    setIdleLevels(awake, idle, halfSeconds);
  }

  /** Turns dimming on until power-off, for a module whose host cannot set Para1. */
  public void startIdleMode(int awake, int idle, int halfSeconds) {
    para1 |= IDLE_BACKLIGHT;
    setIdleLevels(awake, idle, halfSeconds);
  }

  void storeTftId(int id, Size size) throws IOException {
    stored.update(Map.of("R0", Hex.of(id), StoredSettings.SIZE, size.toString()));
    tftId = id;
  }

  public int tftId() {
    return tftId;
  }

  public int baudCode() {
    return baudCode;
  }

  int baud() {
    return baudCode == CUSTOM_BAUD ? customBaud : RATES.get(baudCode);
  }

  public int para1() {
    return para1;
  }

  public boolean para1(int bit) {
    return (para1 & bit) != 0;
  }

  public int para2() {
    return para2;
  }

  public boolean para2(int bit) {
    return (para2 & bit) != 0;
  }

  public int awakeLevel() {
    return awakeLevel;
  }

  public int idleLevel() {
    return idleLevel;
  }

  public long awakeNanos() {
    return awakeHalfSeconds * Timers.SECOND / 2;
  }

  private void setIdleLevels(int awake, int idle, int halfSeconds) {
    awakeLevel = awake;
    idleLevel = idle;
    awakeHalfSeconds = halfSeconds;
  }

  private void setBaud(int rate) {
    baudCode = RATES.contains(rate) ? RATES.indexOf(rate) : CUSTOM_BAUD;
    customBaud = baudCode == CUSTOM_BAUD ? rate : customBaud;
  }

  private boolean hasRate(int code) {
    return code < RATES.size() || (code == CUSTOM_BAUD && customBaud > 0);
  }

  private int read(String register, int fallback) {
    String hex = stored.get(register);
    return hex == null ? fallback : Integer.parseInt(hex, 16);
  }
}

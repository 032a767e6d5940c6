package io.paneltwin.app.options;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.VideoDecoder;
import io.paneltwin.device.linux.Ffmpeg;
import io.paneltwin.device.linux.Machine;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Clock;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The settings that are not a dialect's own. */
@API(status = INTERNAL)
public final class Flags {
  public static final Setting<Path> CONFIG =
      Setting.path("config", "FILE", "A TOML file of these settings; flags win over it", "none");
  public static final Setting<String> DIALECT =
      Setting.choice(
          "dialect", "The command set", "from the project or store, else dwin", Dialects.names());
  public static final Setting<Size> SIZE =
      Setting.size(
          "size",
          "The module's screen",
          "from the project or store, else the framebuffer's, else 800x480 or the dialect's own");
  public static final Setting<Path> STORE =
      Setting.path(
          "store",
          "DIR",
          "Where flash lives",
          "a throw-away one; for run, /var/lib/paneltwin if it exists");
  public static final Setting<Path> PROJECT =
      Setting.path(
          "project",
          "DIR",
          "A project folder or archive to import first, if it has changed",
          "none");
  public static final Setting<Boolean> ADD =
      Setting.toggle("add", "Keep what the store has, and replace only the files given");
  public static final Setting<Boolean> TRACE =
      Setting.toggle("trace", "Decode each frame to stderr");
  private static final Setting<Boolean> TRACE_TIMES =
      Setting.toggle("trace-times", "Like trace, with the seconds since the start on each line");
  public static final Setting<Path> SERIAL =
      Setting.path(
          "serial",
          "PATH",
          "The tty that the host is on",
          "/dev/serial0, else /dev/ttyAMA0; for sim, a new pty; listen needs one");
  public static final Setting<Path> SERIAL_BACK =
      Setting.path("serial-back", "PATH", "A second port, on the original module's TX", "none");
  public static final Setting<Boolean> PORTABLE_SERIAL =
      Setting.toggle(
          "portable-serial", "Open ports through jSerialComm on Linux too, as on other systems");
  public static final Setting<Integer> SECONDS =
      Setting.number("seconds", "Stop after so many seconds", "at Ctrl-C", 1, Integer.MAX_VALUE);
  public static final Setting<String> HOST_CHANNEL =
      Setting.matching(
          "host-channel",
          "NAME",
          "The host's channel, in a capture that has several",
          "told from their bytes",
          ".+",
          "a channel's name");
  public static final Setting<Path> FRAMEBUFFER =
      Setting.path(
          "framebuffer",
          "PATH",
          "An fbdev device, or a file to map as little-endian RGB565",
          "/dev/fb0");
  public static final Setting<Size> PANEL =
      Setting.size("panel", "The size of a framebuffer file", "the module's, turned and scaled");
  public static final Setting<String> ROTATE =
      Setting.choice(
          "rotate",
          "Degrees to turn the picture clockwise on the panel",
          "0",
          List.of("0", "90", "180", "270"));
  public static final Setting<Integer> SCALE =
      Setting.number(
          "scale",
          "Panel pixels to a module pixel; 0 is as many as fit. The picture is centred",
          "1",
          0,
          16);
  public static final Setting<Boolean> NO_GPIO =
      Setting.toggle("no-gpio", "Drive no /BUSY, PWM or GPIO pin");
  static final Setting<Path> CAMERA =
      Setting.path("camera", "PATH", "The V4L2 device for analogue video", "/dev/video0");
  public static final Setting<Path> PNG =
      Setting.path("png", "FILE", "Save the screen 250 ms after the script ends", "none");
  public static final Setting<Path> TEXT =
      Setting.path(
          "text", "FILE", "Save the text on the last screen, as lines of X Y TEXT", "none");
  public static final Setting<Boolean> STRICT =
      Setting.toggle(
          "strict", "Exit with 1 if a frame was rejected, or the bytes fit another dialect");

  private Flags() {}

  /** Lists what every subcommand takes, then its own settings. */
  public static List<Setting<?>> common(List<Setting<?>> own) {
    List<Setting<?>> all = new ArrayList<>(List.of(CONFIG, DIALECT, SIZE, STORE, TRACE));
    all.addAll(own);
    return all;
  }

  /** Lists what every subcommand that runs a module takes, then its own settings. */
  public static List<Setting<?>> running(List<Setting<?>> own) {
    List<Setting<?>> all = common(List.of(TRACE_TIMES, PROJECT));
    all.addAll(own);
    all.addAll(List.of(LineSettings.BAUD, CAMERA));
    for (Dialect dialect : Dialects.ALL) {
      all.addAll(dialect.settings());
    }
    Map<String, Setting<?>> distinct = new LinkedHashMap<>();
    for (Setting<?> setting : all) {
      distinct.put(setting.name(), setting);
    }
    return List.copyOf(distinct.values());
  }

  /** Returns all that a settings file may hold, by name. */
  public static Map<String, Setting<?>> all() {
    Map<String, Setting<?>> all = new HashMap<>();
    for (List<Setting<?>> group :
        List.of(
            running(
                List.of(
                    ADD, PNG, TEXT, STRICT, HOST_CHANNEL, SERIAL_BACK, PORTABLE_SERIAL, SECONDS)),
            BoardFlags.DEVICES,
            BoardFlags.RUN,
            BoardFlags.IMAGE,
            RemoteFlags.ALL)) {
      group.forEach(setting -> all.put(setting.name(), setting));
    }
    return all;
  }

  public static Path serial(Settings settings, Machine machine) {
    Path usual = machine.path("/dev/serial0");
    return settings.get(SERIAL, Files.exists(usual) ? usual : machine.path("/dev/ttyAMA0"));
  }

  /** Returns a board's store; null for a throw-away one. */
  public static @Nullable Path boardStore(Settings settings) {
    Path given = settings.find(STORE);
    Path usual = Path.of("/var/lib/paneltwin");
    return given == null && Files.isDirectory(usual) ? usual : given;
  }

  public static boolean isLinux() {
    return System.getProperty("os.name").equals("Linux");
  }

  public static void requireLinux(String subcommand) throws IOException {
    if (!isLinux()) {
      throw new IOException(subcommand + " needs Linux; sim, replay and listen do not");
    }
  }

  public static Diagnostics diagnostics(Settings settings, Clock clock, Consumer<String> log) {
    boolean timed = settings.isOn(TRACE_TIMES);
    Diagnostics diagnostics = new Diagnostics(clock, log, timed || settings.isOn(TRACE));
    diagnostics.setTimed(timed);
    return diagnostics;
  }

  public static VideoDecoder videoDecoder(Settings settings, boolean patient) {
    return new Ffmpeg("ffmpeg", settings.get(CAMERA, Path.of("/dev/video0")), patient);
  }
}

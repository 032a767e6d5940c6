package io.paneltwin.image;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.text;
import static io.paneltwin.Bytes.words;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A run of checks on one card, and what they have in common. */
abstract class Scenario {
  static final String CARD = "sd.img@@4M";
  static final String MEDIUM =
      "echo =$(cat /sys/kernel/config/usb_gadget/paneltwin/functions/*/lun.0/file)=";
  static final int BUSY = 6;
  static final String HANDSHAKE = frame("00" + ascii("OK_V6.6") + "00 07 00 00");
  static final String DATA =
      IntStream.range(0, 256).mapToObj("%02X"::formatted).collect(Collectors.joining());
  static final String DRAWING =
      frame("70 01")
          + frame("40 FFE0 0010")
          + frame("5B" + words(40, 40, 300, 200))
          + frame("57 03" + words(500, 240) + "64")
          + frame("56" + words(0, 479, 400, 10, 799, 479))
          + frame("5C" + words(250, 150, 620, 300))
          + frame("55" + words(60, 400) + text("PanelTwin 温度 23.5", "GB2312"));

  final Check check = new Check();
  EmulatedPi pi;

  abstract void run() throws Exception;

  /** Writes the image to a card, and leaves the rest of the card as it is. */
  static void flash() throws Exception {
    Check.run("dd", "if=image.img", "of=sd.img", "bs=4M", "conv=notrunc");
    // QEMU's card must be a power of two in size.
    Check.run("truncate", "-s", "4G", "sd.img");
  }

  static void newCard(String settings) throws Exception {
    Files.deleteIfExists(Path.of("sd.img"));
    flash();
    putOnCard("paneltwin.toml", settings);
  }

  static void putOnCard(String name, String text) throws Exception {
    Files.writeString(Path.of(name), text);
    Check.run("mcopy", "-o", "-i", CARD, name, "::");
  }

  static String onCard(String name) throws Exception {
    return Check.run("sh", "-c", "mtype -i " + CARD + " ::" + name + " || true");
  }

  /** Cuts the power, if it is on, and switches it on again. */
  void powerOn() throws Exception {
    powerOff();
    pi = new EmulatedPi();
  }

  void powerOff() {
    if (pi != null) {
      pi.close();
    }
  }

  /** Waits for the whole system, and for its last write to the card. */
  void awaitSettled() throws Exception {
    Check.has(
        pi.shell(
            "until systemctl -q is-active multi-user.target && [ -z \"$(systemctl list-jobs --no-legend)\" ]; do sleep 4; done; systemctl is-active paneltwin | sed s/^/=/"),
        "=active");
  }

  void plugIn(String stick) throws Exception {
    pi.control(
        "blockdev-add",
        "'driver':'file','filename':'" + stick + ".img','node-name':'" + stick + "'");
    pi.control(
        "device_add", "'driver':'usb-storage','port':'1','drive':'" + stick + "','id':'plug'");
  }

  static String replay(String script, String... options) throws Exception {
    Files.writeString(Path.of("script"), script);
    List<String> command =
        new ArrayList<>(List.of("java", "-jar", "paneltwin.jar", "replay", "script"));
    command.addAll(List.of(options));
    return Check.run(command.toArray(String[]::new));
  }

  void awaitReady() throws Exception {
    Check.await("/BUSY high", 900, () -> pi.pin(BUSY).equals("high"));
  }

  void writeData() throws Exception {
    exchange(frame("90 55AA5AA5 01DE0000" + DATA), frame("90 4F4B"));
  }

  void readBack() throws Exception {
    exchange(frame("91 01DE0000 0100"), frame("91 01DE0000 0100" + DATA));
  }

  void editAndEject(String commands) throws Exception {
    awaitOutput(
        "d=$(readlink -f /dev/disk/by-id/usb-Linux_File*); mkdir -p /tmp/pc; mount $d /tmp/pc && echo ready",
        "ready");
    pi.shell("(cd /tmp/pc; " + commands + "); umount /tmp/pc");
    // What eject does: SCSI_IOCTL_DOORUNLOCK, then CDROMEJECT.
    pi.shell("perl -e 'open F, shift; ioctl F, 0x5381, 0; ioctl F, 0x5309, 0 or die $!' $d");
  }

  void screenEqualsReplay(String project) throws Exception {
    Check.has(
        replay(DRAWING + "\n@wait 100\n@png " + project + "-replay.png\n", "--project", project),
        "rejected=0");
    short[] expected = EmulatedPi.pixels(project + "-replay");
    exchange(DRAWING + frame("C2 0000 0000"), frame("C2"));
    Check.await(
        "the same pixels", 60, () -> Arrays.equals(pi.screen(project + "-screen"), expected));
  }

  void exchange(String sent, String expected) throws Exception {
    pi.uart.send(hex(sent));
    Check.same(
        hex(pi.uart.expect("(?s)(.{" + hex(expected).length + "})", 180).getBytes(ISO_8859_1)),
        expected);
  }

  void awaitOutput(String command, String regex) throws Exception {
    Check.await(
        regex + " from " + command,
        300,
        () -> {
          Thread.sleep(regex.startsWith("^") ? 0 : 3000);
          return Pattern.compile(regex).matcher(pi.shell(command)).find();
        });
  }

  static void project(String name, int blue) throws IOException {
    Path folder = Files.createDirectories(Path.of(name, "DWIN_SET"));
    for (int id = 0; id < 2; id++) {
      BufferedImage picture = new BufferedImage(800, 480, BufferedImage.TYPE_3BYTE_BGR);
      for (int at = 0; at < 800 * 480; at++) {
        picture.setRGB(
            at % 800, at / 800, ((at % 800 / 4) << 16) | ((at / 1600) << 8) | (blue + 150 * id));
      }
      ImageIO.write(picture, "bmp", folder.resolve(id + ".bmp").toFile());
    }
  }
}

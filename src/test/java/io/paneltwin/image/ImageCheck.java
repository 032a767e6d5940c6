package io.paneltwin.image;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.text;
import static io.paneltwin.Bytes.words;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.protocol.c3.Packets;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** What {@code deploy/test-image} checks, in the folder that it has prepared. */
public final class ImageCheck {
  private static final String CARD = "sd.img@@4M";
  private static final String MEDIUM =
      "echo =$(cat /sys/kernel/config/usb_gadget/paneltwin/functions/*/lun.0/file)=";
  private static final int BUSY = 6;
  private static final String HANDSHAKE = frame("00" + ascii("OK_V6.6") + "00 07 00 0000");
  private static final String DATA =
      IntStream.range(0, 256).mapToObj("%02X"::formatted).collect(Collectors.joining());
  private static final String DRAWING =
      frame("70 01")
          + frame("40 FFE0 0010")
          + frame("5B" + words(40, 40, 300, 200))
          + frame("57 03" + words(500, 240) + "64")
          + frame("56" + words(0, 479, 400, 10, 799, 479))
          + frame("5C" + words(250, 150, 620, 300))
          + frame("55" + words(60, 400) + text("PanelTwin 温度 23.5", "GB2312"));

  private final Check check = new Check();
  private EmulatedPi pi;

  public static void main(String[] args) throws Exception {
    ImageCheck image = new ImageCheck();
    image.firstBoot();
    image.afterPowerCut();
    image.withBadUpdate();
    System.out.println(image.check.failures() + " failed");
    System.exit(Math.min(image.check.failures(), 1));
  }

  private void firstBoot() throws Exception {
    project("first", 0);
    Files.writeString(
        Path.of("paneltwin.toml"),
        "display = \"hdmi\"\r\nbacklight-hertz = 10000\r\nbuzer = \"off\"\r\n");
    Check.run("mcopy", "-s", "-o", "-i", CARD, "first/DWIN_SET", "paneltwin.toml", "::");
    pi = new EmulatedPi();
    check.step(
        "/BUSY is driven low until the module is ready",
        () -> {
          Check.await("/BUSY to be driven", 600, () -> !pi.pin(BUSY).equals("floating"));
          Check.same(pi.pin(BUSY), "low");
          awaitReady();
          pi.screen("notice");
        });
    check.step("the handshake, on the first boot", this::handshake);
    check.step(
        "the report on the card names the import and the mistake",
        () -> {
          awaitOutput("systemctl is-active paneltwin", "\\bactive");
          String report = Check.run("mtype", "-i", CARD, "::paneltwin-report.txt");
          Check.has(report, "buzer");
          Check.has(report, "1.bmp");
          Check.note(report);
        });
    check.step("the screen equals replay's", () -> screenEqualsReplay("first"));
    check.step(
        "the backlight's duty",
        () -> {
          exchange(frame("5F 15") + frame("C2 0000 0000"), frame("C2"));
          Check.same(
              pi.shell(
                  "cd /sys/class/pwm/pwmchip*/pwm0; cat enable period duty_cycle | xargs; cd /"),
              "1 100000 33333");
        });
    check.step(
        "the buzzer's duty",
        () -> {
          pi.uart.send(hex(frame("79 FF")));
          awaitOutput("cat /sys/class/pwm/pwmchip*/pwm1/duty_cycle", "^185\\d{3}$");
          awaitOutput("cat /sys/class/pwm/pwmchip*/pwm1/duty_cycle", "^0$");
        });
    check.step("a touch comes back as a frame", () -> tap(123, 456));
    check.step(
        "/BUSY falls while frames pile up",
        () -> {
          pi.uart.send(
              hex(
                  frame("5C" + words(0, 0, 799, 479).repeat(30)).repeat(60)
                      + frame("C2 0000 0000")));
          Check.await("/BUSY low", 60, () -> pi.pin(BUSY).equals("low"));
          exchange("", frame("C2"));
          Check.await("/BUSY high", 60, () -> pi.pin(BUSY).equals("high"));
        });
    check.step("the system is read-only, closed and has grown", this::system);
    check.step(
        "a write is acknowledged",
        () -> exchange(frame("90 55AA5AA5 01DE0000" + DATA), frame("90 4F4B")));
    pi.close();
  }

  private void afterPowerCut() throws Exception {
    pi = new EmulatedPi();
    check.step(
        "the handshake, on a later boot",
        () -> {
          awaitReady();
          handshake();
        });
    check.step("acknowledged data outlives a hard power-off", this::readBack);
    check.step("a project and settings on a USB stick", this::stick);
    check.step(
        "a touch screen that comes back",
        () -> {
          pi.control("device_add", "'driver':'usb-tablet','port':'1','id':'again'");
          awaitOutput("journalctl -u paneltwin -I -o cat", "using the touch screen");
          tap(700, 20);
        });
    check.step("the USB drive is imported on eject", this::drive);
    pi.close();
  }

  private void withBadUpdate() throws Exception {
    Check.run("mcopy", "-i", CARD, "paneltwin.deb", "::");
    Files.writeString(Path.of("bad.jar"), "not a jar");
    for (String jar : List.of("bad.jar", "paneltwin.jar")) {
      Files.writeString(Path.of(jar + ".sha256"), Check.run("sha256sum", jar));
    }
    for (String ending : List.of(".jar", ".jar.sha256")) {
      Check.run("mcopy", "-i", CARD, "bad" + ending, "::paneltwin" + ending);
      Check.run("mcopy", "-i", CARD, "paneltwin" + ending, "::good" + ending);
    }
    pi = new EmulatedPi();
    check.step(
        "a bad update is rolled back",
        () -> {
          awaitReady();
          awaitOutput("cat /boot/firmware/paneltwin-report.txt", "rolled back");
          readBack();
        });
    check.step(
        "doctor finds no fault",
        () -> {
          String findings =
              pi.shell(
                  "setpriv --reuid paneltwin --regid paneltwin --init-groups paneltwin doctor --card /boot/firmware --store /data/module/flash");
          Check.note(findings);
          Check.has(findings, "No faults found.");
        });
    check.step(
        "a good update runs from a slot",
        () -> {
          pi.shell(
              "cd /boot/firmware; mount -o remount,rw .; for e in jar jar.sha256; do mv good.$e paneltwin.$e; done; mount -o remount,ro .; cd /; systemctl restart paneltwin");
          Check.has(pi.shell("cat /boot/firmware/paneltwin-report.txt"), "installed and running");
          Check.has(
              pi.shell("xargs -0 </proc/$(systemctl show -P MainPID paneltwin)/cmdline"),
              "-jar /data/system/slot-");
          readBack();
        });
    check.step("a Topway project locks, unlocks and formats the USB drive", this::lockedDrive);
    check.step("C3: the same pixels, spare pins, the drive, the console and an update", this::c3);
    check.step(
        "the plain package keeps settings and flash through upgrade and removal",
        this::plainPackage);
    pi.close();
  }

  /** Without the image's drop-in, the service is what the .deb gives on any system. */
  private void plainPackage() throws Exception {
    pi.shell(
        "mount -o remount,rw /; rm -r /etc/systemd/system/paneltwin.service.d; echo 'baud = 9600' >>/etc/paneltwin/paneltwin.toml; systemctl daemon-reload; systemctl restart paneltwin");
    exchange(frame("90 55AA5AA5 01DE0000 1234"), frame("90 4F4B"));
    Check.has(
        pi.shell("dpkg -i /boot/firmware/paneltwin.deb; systemctl start paneltwin"), "Setting up");
    exchange(frame("91 01DE0000 0003"), frame("91 01DE0000 0003 1234FF"));
    Check.same(pi.shell("stty -F /dev/serial0 speed"), "9600");
    Check.has(pi.shell("paneltwin --version"), "0.");
    String digest = "find /etc/paneltwin /var/lib/paneltwin -type f | sort | xargs cksum";
    String before = pi.shell("systemctl stop paneltwin; " + digest);
    Check.has(pi.shell("dpkg -r paneltwin"), "Removing");
    Check.same(pi.shell(digest), before);
  }

  private void awaitReady() throws Exception {
    Check.await("/BUSY high", 900, () -> pi.pin(BUSY).equals("high"));
  }

  private void handshake() throws Exception {
    exchange(frame("00"), HANDSHAKE);
    Check.note("first reply after " + pi.secondsOn() + " s");
    Check.note(
        pi.shell(
            "journalctl -b -o short-monotonic --no-hostname | sed 's/ (+PAM.*//'"
                + " | grep -E 'running in system mode|Mounted data|Starting paneltwin.service|ready:';"
                + " systemctl show -p ExecMainStartTimestampMonotonic paneltwin"));
  }

  private void readBack() throws Exception {
    exchange(frame("91 01DE0000 0100"), frame("91 01DE0000 0100" + DATA));
  }

  private void system() throws Exception {
    Check.same(
        pi.shell(
            "for m in / /boot/firmware /data; do findmnt -no VFS-OPTIONS $m | cut -c 1-2; done | xargs"),
        "ro ro rw");
    Check.same(pi.shell("df -BG --output=size /data | tail -n 1"), "3G");
    Check.same(pi.shell("tail -qn +2 /proc/net/{tcp,tcp6,udp,udp6}"), "");
    Check.same(pi.shell("grep -v '^[^:]*:[*!]' /etc/shadow"), "");
    Check.same(pi.shell("systemctl --failed --no-legend"), "");
    Check.same(pi.shell("systemctl show -P NRestarts paneltwin"), "0");
    Check.same(pi.shell("stat -c %U /proc/$(systemctl show -P MainPID paneltwin)"), "paneltwin");
    Check.same(
        pi.shell("grep -m 1 -o paneltwin.jsa /proc/$(systemctl show -P MainPID paneltwin)/maps"),
        "paneltwin.jsa");
    Check.note(pi.shell("grep VmRSS /proc/$(systemctl show -P MainPID paneltwin)/status"));
  }

  private void stick() throws Exception {
    project("second", 90);
    Check.run("mkfs.vfat", "-C", "stick.img", "16384");
    Check.run("mcopy", "-s", "-i", "stick.img", "second/DWIN_SET", "card/paneltwin.toml", "::");
    pi.control("device_del", "'id':'tablet'");
    pi.control("blockdev-add", "'driver':'file','filename':'stick.img','node-name':'medium'");
    pi.control("device_add", "'driver':'usb-storage','port':'1','drive':'medium','id':'stick'");
    awaitOutput("journalctl -b -u 'paneltwin-stick@*' -o cat", "Finished");
    pi.control("device_del", "'id':'stick'");
    Check.has(Check.run("mtype", "-i", "stick.img", "::paneltwin-report.txt"), "1.bmp");
    Check.has(Check.run("mtype", "-i", CARD, "::paneltwin-report.txt"), "Settings: no faults.");
    screenEqualsReplay("second");
  }

  /** With dummy_hcd the guest is its own PC. It swaps the two pictures of the card's project. */
  private void drive() throws Exception {
    pi.shell(
        "modprobe dummy_hcd; echo 'usb-drive = true' >/tmp/s; . /usr/lib/paneltwin/image/common.sh; put_on_card /tmp/s paneltwin.toml; systemctl restart paneltwin-provision");
    editAndEject("cd DWIN_SET; mv 0.bmp t; mv 1.bmp 0.bmp; mv t 1.bmp; echo >new.txt");
    awaitOutput(
        "mount -o ro $d /tmp/pc && cat /tmp/pc/paneltwin-report.txt; umount /tmp/pc", "new.txt");
    Files.createDirectory(Path.of("third"));
    Files.copy(Path.of("first/DWIN_SET/0.bmp"), Path.of("third/1.bmp"));
    screenEqualsReplay("third");
  }

  private void c3() throws Exception {
    String json =
        "{'format': 1, 'dialect': 'c3', 'size': [800, 480], 'acknowledge': true, 'pages': [{'id': 0, 'elements': [{'type': 'rotation', 'id': 1, 'at': [0, 0, 200, 200]}]}]}"
            .replace('\'', '"');
    Files.writeString(Files.createDirectory(Path.of("c3")).resolve("pages.json"), json);
    editAndEject(
        "mkdir PAGES; echo '"
            + json
            + "' >PAGES/pages.json; printf 'usb-drive = true\\ngpio-pins = [22]\\nhttp = 8080\\n' >paneltwin.toml");
    pi.uart.expect("(\20\1)", 600);
    String drawing =
        Packets.packets(
            "31 0001 0021",
            "06 09",
            "07 01",
            "08" + words(210, 470, 790, 33),
            "11" + words(400, 240) + "32",
            "16 0C",
            "01" + words(250, 10),
            "0D" + ascii("arm64"));
    Files.writeString(Path.of("script"), drawing);
    Check.run(
        "java",
        "-jar",
        "paneltwin.jar",
        "replay",
        "script",
        "--project",
        "c3",
        "--png",
        "c3-replay.png");
    exchange(drawing, "10 02 ".repeat(8).strip());
    Check.await(
        "the same pixels",
        90,
        () -> Arrays.equals(pi.screen("c3-screen"), EmulatedPi.pixels("c3-replay")));
    pi.uart.send(hex(Packets.packets("0E 00")));
    pi.uart.expect("^(\16\0[\0\1]\20\2)", 180);
    for (String level : List.of("high", "low")) {
      exchange(Packets.packets(level.equals("high") ? "0F 00 01" : "0F 00 00"), "10 02");
      Check.same(pi.pin(22), level);
    }
    Check.has(
        pi.shell(
            "exec 7<>/dev/tcp/127.0.0.1/8080; printf 'GET /api/variables HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&7; cat <&7; exec 7<&-"),
        "\"rotation-0-1\": \"33\"");
    Check.same(pi.shell("sleep 15; " + MEDIUM), "==");
    exchange(Packets.packets("58"), "10 02");
    awaitOutput(MEDIUM, "drive.img");
    exchange(Packets.packets("5A"), "10 02");
    pi.uart.expect("^(\20\1)", 600);
  }

  private void lockedDrive() throws Exception {
    String json =
        "{'format': 1, 'size': [800, 480], 'password': 'ab', 'pages': [{'id': 7}]}"
            .replace('\'', '"');
    pi.shell("modprobe dummy_hcd; systemctl restart paneltwin-drive");
    editAndEject("rm -r DWIN_SET; mkdir PAGES; echo '" + json + "' >PAGES/pages.json");
    awaitOutput(
        "journalctl -u paneltwin -I -o cat; systemctl is-active paneltwin",
        "(?s)ready: topway.*\\bactive");
    exchange(frame("32") + frame("E3 6100"), frame("32 0007") + " 3A 3E 21 3E");
    Check.same(pi.shell("sleep 15; " + MEDIUM), "==");
    exchange(frame("E3 616200"), "3A 3E");
    awaitOutput(MEDIUM, "drive.img");
    exchange(frame("E2 55AA5AA5") + frame("32"), "3A 3E " + frame("32 0000") + " 3A 3E");
    awaitOutput("mount -o ro $d /tmp/pc && echo =$(ls /tmp/pc)=; umount /tmp/pc", "==");
  }

  private void editAndEject(String commands) throws Exception {
    awaitOutput(
        "d=$(readlink -f /dev/disk/by-id/usb-Linux_File*); mkdir -p /tmp/pc; mount $d /tmp/pc && echo ready",
        "ready");
    pi.shell("(cd /tmp/pc; " + commands + "); umount /tmp/pc");
    // What eject does: SCSI_IOCTL_DOORUNLOCK, then CDROMEJECT.
    pi.shell("perl -e 'open F, shift; ioctl F, 0x5381, 0; ioctl F, 0x5309, 0 or die $!' $d");
  }

  private void screenEqualsReplay(String project) throws Exception {
    Files.writeString(
        Path.of("script"), DRAWING + "\n@wait 100\n@png " + project + "-replay.png\n");
    Check.has(
        Check.run("java", "-jar", "paneltwin.jar", "replay", "script", "--project", project),
        "rejected=0");
    short[] expected = EmulatedPi.pixels(project + "-replay");
    exchange(DRAWING + frame("C2 0000 0000"), frame("C2"));
    Check.await(
        "the same pixels", 60, () -> Arrays.equals(pi.screen(project + "-screen"), expected));
  }

  private void tap(int x, int y) throws Exception {
    pi.touch(x, y, true);
    Check.await("a press", 30, () -> !pi.uart.isQuiet());
    pi.touch(x, y, false);
    String press = Pattern.quote(new String(hex(frame("73" + words(x, y))), ISO_8859_1));
    String release = Pattern.quote(new String(hex(frame("72" + words(x, y))), ISO_8859_1));
    pi.uart.expect("^((?:" + press + ")+" + release + ")", 30);
  }

  private void exchange(String sent, String expected) throws Exception {
    pi.uart.send(hex(sent));
    Check.same(
        hex(pi.uart.expect("(?s)(.{" + hex(expected).length + "})", 180).getBytes(ISO_8859_1)),
        expected);
  }

  private void awaitOutput(String command, String regex) throws Exception {
    Check.await(
        regex + " from " + command,
        300,
        () -> {
          Thread.sleep(regex.startsWith("^") ? 0 : 3000);
          return Pattern.compile(regex).matcher(pi.shell(command)).find();
        });
  }

  private static void project(String name, int blue) throws IOException {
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

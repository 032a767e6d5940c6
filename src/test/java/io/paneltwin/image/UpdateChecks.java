package io.paneltwin.image;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;

import io.paneltwin.protocol.c3.Packets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Updates of the jar, the dialects that use the USB drive, and the plain package. */
final class UpdateChecks extends Scenario {
  @Override
  void run() throws Exception {
    project("first", 0);
    newCard("usb-drive = true\n");
    Check.run("mcopy", "-s", "-i", CARD, "first/DWIN_SET", "::");
    powerOn();
    awaitReady();
    writeData();
    awaitSettled();
    powerOff();
    Check.run("mcopy", "-i", CARD, "paneltwin.deb", "::");
    Files.writeString(Path.of("bad.jar"), "not a jar");
    for (String jar : List.of("bad.jar", "paneltwin.jar")) {
      Files.writeString(Path.of(jar + ".sha256"), Check.run("sha256sum", jar));
    }
    for (String ending : List.of(".jar", ".jar.sha256")) {
      Check.run("mcopy", "-i", CARD, "bad" + ending, "::paneltwin" + ending);
      Check.run("mcopy", "-i", CARD, "paneltwin" + ending, "::good" + ending);
    }
    powerOn();
    check.step(
        "a bad update is rolled back",
        () -> {
          awaitReady();
          awaitOutput("cat /boot/firmware/paneltwin-report.txt", "rolled back");
          readBack();
          awaitSettled();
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
  }

  /** Without the image's drop-in, the service is what the .deb gives on any system. */
  private void plainPackage() throws Exception {
    pi.shell(
        "for d in /etc /usr /var/lib/dpkg /var/lib/paneltwin; do o=/tmp/layer$d; mkdir -p $o/up $o/work; mount -t overlay -o lowerdir=$d,upperdir=$o/up,workdir=$o/work layer $d; done");
    Check.same(
        pi.shell(
            "rm -r /etc/systemd/system/paneltwin.service.d; echo 'baud = 9600' >>/etc/paneltwin/paneltwin.toml; systemctl daemon-reload; systemctl restart paneltwin || journalctl -u paneltwin -n 20 -o cat"),
        "");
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

  private void c3() throws Exception {
    String json =
        "{'format': 1, 'dialect': 'c3', 'size': [800, 480], 'acknowledge': true, 'pages': [{'id': 0, 'elements': [{'type': 'rotation', 'id': 1, 'at': [0, 0, 200, 200]}]}]}"
            .replace('\'', '"');
    Files.writeString(Files.createDirectories(Path.of("c3")).resolve("pages.json"), json);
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
    replay(drawing, "--project", "c3", "--png", "c3-replay.png");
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
    // The emulator can take longer over a first request than the server allows for a response.
    awaitOutput(
        "exec 7<>/dev/tcp/127.0.0.1/8080; printf 'GET /api/variables HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&7; cat <&7; exec 7<&-",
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
}

package io.paneltwin.image;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Measures a later boot from outside, in the same way for any image, and a kernel with an empty
 * /init beside it. In guest time QEMU's clock counts instructions, 10^9 to the second, and skips
 * idle time.
 */
final class StartTimes extends Scenario {
  /** Each look stops the emulator for a moment. */
  private static final int POLL_MILLIS = 150;

  private final boolean guestTime;
  private final String kernelArguments;

  StartTimes(boolean guestTime) {
    this.guestTime = guestTime;
    // While it counts, QEMU 7.2 can starve one core of several, and a busy boot then never ends.
    kernelArguments = guestTime ? " maxcpus=1" : "";
  }

  @Override
  void run() throws Exception {
    if (!Files.exists(Path.of("measured"))) {
      firstBoot();
    }
    String[] options = guestTime ? new String[] {"-icount", "shift=0,sleep=off"} : new String[0];
    System.out.println("seconds of " + (guestTime ? "guest" : "wall") + " time");
    emptyInit(options);
    laterBoot(options);
  }

  private void firstBoot() throws Exception {
    project("first", 90);
    newCard("");
    Check.run("mcopy", "-s", "-i", CARD, "first/DWIN_SET", "::");
    powerOn();
    awaitReady();
    awaitSettled();
    powerOff();
    Files.createFile(Path.of("measured"));
  }

  /** This /init only spins, and is seen as soon as a core runs in user mode. */
  private void emptyInit(String[] options) throws Exception {
    Check.run(
        "sh",
        "-c",
        "echo 'int main(void) { for (;;); }' | aarch64-linux-gnu-gcc -static -s -x c -o init - && echo init | cpio -o -H newc >empty");
    pi = new EmulatedPi("empty", kernelArguments, options);
    Check.await(
        "user mode",
        900,
        () ->
            pi.control("human-monitor-command", "'command-line':'info registers -a'")
                .contains("EL0t"));
    mark("empty /init");
    powerOff();
  }

  private void laterBoot(String[] options) throws Exception {
    pi = new EmulatedPi("firmware/initramfs", kernelArguments, options);
    boolean listening = false;
    boolean shown = false;
    for (int poll = 0; !shown || pi.uart.isQuiet(); poll++) {
      if (!listening && pi.isListening()) {
        listening = true;
        mark("listening");
      }
      if (!shown && pi.hasLastPixel()) {
        shown = true;
        mark("start picture");
      }
      if (listening && poll % 2 == 1) {
        pi.uart.send(hex(frame("00")));
      }
      if (poll % 1000 == 999) {
        mark("still waiting");
      }
      Thread.sleep(POLL_MILLIS);
      Check.same(pi.secondsOn() < 3600, true);
    }
    pi.uart.expect("(OK_V)", 600);
    mark("first reply");
    powerOff();
  }

  private void mark(String event) throws Exception {
    System.out.printf("%-14s %7.2f%n", event, guestTime ? pi.guestSeconds() : pi.secondsOn());
  }
}

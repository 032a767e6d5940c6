package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.Rig;
import io.paneltwin.Streams;
import io.paneltwin.app.options.Flags;
import io.paneltwin.device.Absent;
import io.paneltwin.flash.FaultyChip;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.c3.C3;
import io.paneltwin.protocol.dgus.Dgus;
import io.paneltwin.protocol.dgus.EveryControl;
import io.paneltwin.protocol.topway.CrcFrames;
import io.paneltwin.protocol.topway.Topway;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Firmware;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a host of one dialect sends. An input is a byte of options, two bytes that place a touch,
 * and the host's bytes.
 *
 * <p>Switching a module on costs far more than an input, so one module takes a run of inputs, each
 * on a connection of its own. A fault may then need the inputs before it, and so the whole run is
 * saved as one file, which can be given as an input in turn.
 */
final class Frames implements Parser {
  private static final int HEAD = 3;
  private static final int RUN = 500;
  private static final String NEXT = "\376\375next\375\376";

  /** These bits choose a module. The last one only ever hears a caller who must not write. */
  private static final int MODULE = 0x03;

  private static final int REMOTE = 0x03;

  /** The bytes are commands, each after its length, and get the dialect's framing here. */
  private static final int UNFRAMED = 0x04;

  private static final int TRACED = 0x08;
  private static final int TOUCHED = 0x10;
  private static final int PAUSED = 0x20;

  /** With both bits set, there is time for animations and time-outs. */
  private static final int LINGERS = 0xC0;

  private final Dialect dialect;
  private final FaultyChip[] chips = new FaultyChip[MODULE + 1];
  private final Run[] runs = new Run[MODULE + 1];

  private record Run(Bench bench, List<String> inputs) {}

  Frames(Dialect dialect) {
    this.dialect = dialect;
  }

  @Override
  public List<byte[]> seeds() {
    List<byte[]> usual = new ArrayList<>(Streams.frames(dialect));
    if (dialect instanceof Topway) {
      usual.addAll(CrcFrames.usual());
    }
    List<byte[]> seeds = new ArrayList<>();
    for (byte[] frame : usual) {
      seeds.add(hex("%02X 0505".formatted(seeds.size() * 13 & 0xFF & ~UNFRAMED) + hex(frame)));
    }
    for (byte[] frame : Streams.frames(dialect)) {
      byte[] body = body(frame);
      if (body.length <= 0xFF) {
        seeds.add(hex("%02X 0505 %02X".formatted(UNFRAMED, body.length) + hex(body)));
      }
    }
    for (int code = 0; code < 256; code++) {
      for (String data : List.of("", "0001", "55AA5AA5 0001 0001", "0001".repeat(8))) {
        byte[] body = hex("%02X".formatted(code) + data);
        if (dialect.commands().knows(body)) {
          seeds.add(hex("%02X 0505 %02X".formatted(UNFRAMED | code % 3, body.length) + hex(body)));
        }
      }
    }
    if (dialect instanceof Dgus) {
      // Each system variable and register, with the marks that start their actions.
      for (int at = 0; at < 0x100; at += 2) {
        seeds.add(hex("04 0505 0F 82 00%02X 5AA5 0001 1000 0002 0001 0001".formatted(at)));
        seeds.add(hex("05 0505 0C 80 %02X 5A50 0000 0001 0010 0002".formatted(at / 2)));
      }
    }
    return seeds;
  }

  @Override
  public void check(byte[] inputs) throws Exception {
    for (String input : new String(inputs, ISO_8859_1).split(NEXT, -1)) {
      if (input.length() >= HEAD) {
        checkOne(input);
      }
    }
  }

  private void checkOne(String input) throws Exception {
    int which = input.charAt(0) & MODULE;
    if (runs[which] == null) {
      runs[which] = new Run(new Bench(chip(which)), new ArrayList<>());
      start(runs[which].bench, which);
    }
    Run run = runs[which];
    run.inputs.add(input);
    try {
      play(run.bench, input.getBytes(ISO_8859_1));
      if (run.inputs.size() == RUN) {
        runs[which] = null;
        run.bench.pass(600).finish();
        // What the host has stored is read at the next start.
        start(new Bench(run.bench.chip), which).tapAround().finish();
      }
    } catch (Exception | Error e) {
      runs[which] = null;
      save(run.inputs);
      throw e;
    }
  }

  private void play(Bench bench, byte[] input) {
    int options = input[0];
    boolean remote = (options & MODULE) == REMOTE;
    byte[] given = Arrays.copyOfRange(input, HEAD, input.length);
    byte[] bytes = (options & UNFRAMED) == 0 ? given : framed(given);
    int cut = Math.min(input[1] & 0xFF, bytes.length);
    int writes = bench.chip.writes;
    Caller caller = remote ? new Caller("remote", false, false) : Caller.HOST;
    Firmware.Session[] session = new Firmware.Session[1];
    bench.setTracing((options & TRACED) != 0);
    bench.act(firmware -> session[0] = firmware.connect(Absent.LINK, caller));
    bench.act(firmware -> session[0].receive(bytes, 0, cut));
    bench.pass((options & PAUSED) == 0 ? 0 : input[2] & 0x7F);
    bench.act(firmware -> session[0].receive(bytes, cut, bytes.length - cut)).pass(6);
    if ((options & TOUCHED) != 0 && !remote) {
      bench.drag(input[1] & 63, (input[2] & 63) % 48, input[1] & 60, (input[2] & 60) % 48);
      bench.act(firmware -> firmware.key(input[1] & 63, input[2] >= 0));
    }
    bench.pass((options & LINGERS) == LINGERS ? 200 : 0).act(firmware -> session[0].end());
    if (remote && bench.chip.writes != writes) {
      throw new AssertionError("a remote caller has written to flash");
    }
  }

  private byte[] framed(byte[] commands) {
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    for (int at = 1; at < commands.length; at += 1 + (commands[at - 1] & 0xFF)) {
      int end = Math.min(at + (commands[at - 1] & 0xFF), commands.length);
      if (end > at) {
        frames.writeBytes(Streams.framed(dialect, Arrays.copyOfRange(commands, at, end)));
      }
    }
    return frames.toByteArray();
  }

  private byte[] body(byte[] frame) {
    if (dialect instanceof C3) {
      byte[] body = Arrays.copyOfRange(frame, 2, frame.length - 1);
      body[0] = frame[1];
      return body;
    }
    return dialect instanceof Dgus
        ? Arrays.copyOfRange(frame, 3, frame.length)
        : Arrays.copyOfRange(frame, 1, frame.length - 4);
  }

  private Bench start(Bench bench, int which) throws IOException {
    if (dialect instanceof Dgus && which == 2) {
      bench.settings.set(Flags.all().get("dgus-crc"), "on");
    }
    return bench.start(dialect);
  }

  /** Module 1 of DGUS is of the first generation, and module 2 of a relative wants a CRC. */
  private FaultyChip chip(int which) throws IOException {
    if (chips[which] == null) {
      Rig rig =
          dialect instanceof Dgus && which == 1
              ? EveryControl.project("dgus1", 64, 48).rig
              : Streams.rig(dialect, 64, 48);
      if (which == 2) {
        rig.file("t5uic1-config", hex("54354331 20 00 0000 0044"));
        rig.file("ta-config", hex("54354C4331 C1 0000 20 00 001C 40"));
      }
      chips[which] = rig.chip;
    }
    return chips[which];
  }

  private static void save(List<String> inputs) throws IOException {
    String folder = System.getProperty("findings");
    if (folder != null) {
      String all = String.join(NEXT, inputs);
      Files.write(Path.of(folder, "run-%08x".formatted(all.hashCode())), all.getBytes(ISO_8859_1));
    }
  }
}

package io.paneltwin.rescue;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.dwin.PanelTwinTxt;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.hints.Envelope;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Adds the files to a DWIN_SET that tell a module its dialect, baud rate and options. */
final class SettingsFiles {
  private static final int CUSTOM_BAUD = 0x11;

  // What each kind of module divides to get its baud rate.
  private static final int CLASSIC_CLOCK = 6_250_000;
  private static final int T5L_CLOCK = 3_225_600;
  private static final int T5UIC1_CLOCK = 7_833_600;

  private final Draft draft;

  SettingsFiles(Draft draft) {
    this.draft = draft;
  }

  /** With this file, the project needs no flags. */
  void addPanelTwinTxt(Map<String, String> more) {
    Map<String, String> all = new TreeMap<>(more);
    all.put(StoredSettings.DIALECT, draft.dialect);
    all.put(StoredSettings.SIZE, draft.found.panel().toString());
    draft.addToSet(PanelTwinTxt.NAME, PanelTwinTxt.format(all).getBytes(US_ASCII));
  }

  /** Takes some registers, and adds the baud rate's, which DWIN's modules all share. */
  void addConfigTxt(Map<String, Integer> more) {
    Map<String, Integer> registers = new TreeMap<>(more);
    int code =
        IntStream.range(0, CUSTOM_BAUD)
            .filter(
                each ->
                    new ModuleConfig(Generation.DGUS1, new byte[] {0, (byte) each}).baud()
                        == draft.baud())
            .findFirst()
            .orElse(CUSTOM_BAUD);
    registers.put("R1", code);
    if (code == CUSTOM_BAUD) {
      registers.put("R5", divisor(CLASSIC_CLOCK) >> 8);
      registers.put("R9", divisor(CLASSIC_CLOCK) & 0xFF);
    }
    StringBuilder text = new StringBuilder();
    registers.forEach((name, value) -> text.append(name + "=" + Hex.of(value) + "\r\n"));
    draft.addToSet("CONFIG.TXT", text.toString().getBytes(US_ASCII));
  }

  /** Adds T5LCFG.CFG, with its byte of flags and the library that has the pictures. */
  void addT5lConfig(int flags, int pictures, int brightness) {
    ByteBuffer file = ByteBuffer.allocate(0x30).put("T5LC1".getBytes(US_ASCII));
    file.put(0x05, (byte) flags).put(0x08, (byte) pictures).put(0x0C, (byte) brightness);
    draft.addToSet("T5LCFG.CFG", file.putChar(0x0A, (char) divisor(T5L_CLOCK)).array());
  }

  void addT5uic1Config() {
    boolean crc = draft.found.verdict().envelope() == Envelope.T5UIC1_CRC;
    ByteBuffer file = ByteBuffer.allocate(10).put("T5C1".getBytes(US_ASCII));
    file.put((byte) ((crc ? 0x20 : 0) | draft.found.quarters()));
    draft.addToSet("T5UIC1.CFG", file.putChar(8, (char) divisor(T5UIC1_CLOCK)).array());
  }

  private int divisor(int clock) {
    return Math.min(Math.max((clock + draft.baud() / 2) / draft.baud(), 1), 0xFFFF);
  }
}

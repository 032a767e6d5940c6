package io.paneltwin.protocol.hints;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.c3.C3;
import java.util.List;
import org.apiguardian.api.API;

/** The ways in which hosts wrap an opcode and its data. */
@API(status = INTERNAL)
public enum Envelope {
  /** AA before them, and CC 33 C3 3C behind. */
  TAIL("", "dwin topway t5uic1 ta v3se stone synlink ampire"),
  CHECKSUM("frames have a checksum before the tail", "dwin"),
  T5UIC1_CRC("frames have a CRC before the tail", "t5uic1"),
  TA_CRC("frames have a CRC before the tail", "ta"),
  TOPWAY_CRC("packets have a length and a CRC", "topway"),

  /** The tail may be left out. */
  SILENCE("frames end on silence, without a tail", "ampire"),
  C3("", "c3"),
  DGUS("", "dgus"),
  DGUS_CRC("frames end in a CRC", "dgus");

  private final String remark;
  private final String dialects;

  Envelope(String remark, String dialects) {
    this.remark = remark;
    this.dialects = dialects;
  }

  /** Returns how it differs from its dialects' usual one; empty if it is that. */
  public String remark() {
    return remark;
  }

  /** Returns the one that a module uses towards a host that uses this. */
  public Envelope ofReplies() {
    return this == CHECKSUM || this == SILENCE ? TAIL : this;
  }

  /** Returns the dialects that have it, with the one that is met most often first. */
  List<String> dialects() {
    return List.of(dialects.split(" ", -1));
  }

  /** Whether each frame proves itself by a sum or a CRC. */
  boolean isChecked() {
    return !remark.isEmpty() && this != SILENCE;
  }

  /** Whether its marks are so short that other bytes have them by chance. */
  boolean isFaint() {
    return this == SILENCE || this == C3 || this == DGUS;
  }
}

package io.paneltwin.device;

/** What a finger did. */
public enum Touch {
  DOWN,
  MOVE,
  UP
}

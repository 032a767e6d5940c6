package io.paneltwin.doctor;

/** Takes what the checks find. */
public interface Findings {
  void ok(String text);

  void fault(String text, String cure);
}

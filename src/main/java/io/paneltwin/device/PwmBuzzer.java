package io.paneltwin.device;

/** A passive buzzer on a PWM channel. */
public final class PwmBuzzer implements Buzzer {
  private final Pins.Pwm pwm;
  private final int usualHertz;

  public PwmBuzzer(Pins.Pwm pwm, int usualHertz) {
    this.pwm = pwm;
    this.usualHertz = usualHertz;
    pwm.setDuty(0);
  }

  @Override
  public void setSounding(boolean on) {
    pwm.setDuty(on ? 0.5 : 0);
  }

  @Override
  public void setTone(int hertz) {
    pwm.setHertz(hertz == 0 ? usualHertz : hertz);
  }
}

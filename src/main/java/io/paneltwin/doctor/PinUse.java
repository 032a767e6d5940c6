package io.paneltwin.doctor;

/**
 * A GPIO that a setting uses.
 *
 * @param pwm whether the PWM driver must have it, rather than nobody
 */
public record PinUse(int pin, String setting, boolean pwm) {}

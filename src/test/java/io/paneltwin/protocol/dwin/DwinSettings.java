package io.paneltwin.protocol.dwin;

import io.paneltwin.settings.Setting;

/** Hands the dialect's settings to the tests of its sub-packages. */
public final class DwinSettings {
  public static final Setting<String> VERSION = Dwin.VERSION;
  public static final Setting<Integer> TFT_ID = Dwin.TFT_ID;
  public static final Setting<Boolean> HANGUL = Dwin.HANGUL;

  public static final Setting<Boolean> WIDE_PICTURE_NUMBER = Dwin.WIDE_PICTURE_NUMBER;

  private DwinSettings() {}
}

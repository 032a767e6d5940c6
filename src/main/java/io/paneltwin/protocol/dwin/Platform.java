package io.paneltwin.protocol.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Libraries;
import io.paneltwin.protocol.dwin.input.TouchButton;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a kind of module is built on.
 *
 * @param factoryFonts the slots in which the original comes with a font
 * @param touchFile the slot of the touch file
 * @param crc null if frames have none
 */
@API(status = INTERNAL)
public record Platform(
    Libraries libraries, IntPredicate factoryFonts, int touchFile, @Nullable FrameCrc crc) {
  public static Platform classic(FlashStore flash) {
    return new Platform(
        new Libraries(flash),
        slot -> slot == 0 || (slot >= 0x20 && slot <= 0x23),
        TouchButton.FILE,
        null);
  }
}

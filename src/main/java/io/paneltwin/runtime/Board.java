package io.paneltwin.runtime;

import io.paneltwin.device.Backlight;
import io.paneltwin.device.Buzzer;
import io.paneltwin.device.Gpio;
import io.paneltwin.device.Screen;
import io.paneltwin.device.Speaker;
import io.paneltwin.device.Uart;
import io.paneltwin.device.Updater;
import io.paneltwin.device.UsbDrive;
import io.paneltwin.device.VideoDecoder;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.raster.Size;

/** Everything a module is plugged into. The board, the simulator and replay differ only here. */
public record Board(
    Size size,
    Timers timers,
    WallClock wallClock,
    Diagnostics diagnostics,
    FlashStore flash,
    Screen screen,
    Uart uart,
    Backlight backlight,
    Buzzer buzzer,
    Speaker speaker,
    VideoDecoder video,
    UsbDrive drive,
    Gpio gpio,
    Updater updater) {}

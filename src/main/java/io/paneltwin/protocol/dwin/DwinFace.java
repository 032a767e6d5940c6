package io.paneltwin.protocol.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Pictures;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.TouchAreas;
import io.paneltwin.protocol.dwin.input.InputParts;
import io.paneltwin.protocol.dwin.input.TouchButton;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Values;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextStyle;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A module of the DWIN family without its protocol. Its pages are its pictures. */
@API(status = INTERNAL)
public class DwinFace implements Face {
  /** A font whose cell is known without a command's help, and what starts its style. */
  public record Sample(String name, Encoding encoding, Supplier<TextStyle> style) {}

  private final DwinModule module;

  public DwinFace(DwinModule module) {
    this.module = module;
  }

  /** Lists the fonts that the console shows. */
  protected List<Sample> samples() {
    return List.of(
        sample("library 00, 8x8", 0x00, 0, 0),
        sample("library 00, 8x16", 0x00, 0, 2),
        sample("library 00, 16x32", 0x00, 0, 4),
        sample("library 20, 12x12", 0x20, 2, 0),
        sample("library 21, 16x16", 0x21, 2, 1),
        sample("library 22, 24x24", 0x22, 1, 2),
        sample("library 23, 32x32", 0x23, 1, 3));
  }

  /** Takes a library, an encoding and a size as command 98 does. */
  protected final Sample sample(String name, int library, int encodingCode, int size) {
    Encoding encoding = module.lettering.encoding(encodingCode);
    return new Sample(name, encoding, () -> module.lettering.style(library, encoding, size, false));
  }

  @Override
  public Presenter presenter() {
    return module.display.presenter;
  }

  @Override
  public int page() {
    return module.display.currentPicture();
  }

  @Override
  public boolean showPage(int page) {
    boolean exists = module.board.flash().length(Pictures.name(page)) > 0;
    if (exists) {
      showStored(page);
    }
    return exists;
  }

  /** Shows a picture that flash has. */
  protected void showStored(int picture) {
    module.display.showPicture(picture);
  }

  @Override
  public void setBacklight(double level) {
    module.lighting.set((int) Math.ceil(level * module.dialect.fullBrightness()));
  }

  @Override
  public void wake() {
    module.lighting.wake();
  }

  @Override
  public void beep(long nanos) {
    module.beeper.signal(nanos);
  }

  @Override
  public List<TouchArea> touchAreas() {
    if (!module.input.isActive() && !module.registers.para1(Registers.PAGES)) {
      return List.of();
    }
    return TouchButton.all(
            module.parts.file(module.platform.touchFile()),
            module.input.isActive() ? module.input.page() : page())
        .stream()
        .map(this::onPanel)
        .toList();
  }

  @Override
  public List<String> fonts() {
    return samples().stream().map(Sample::name).toList();
  }

  @Override
  public void drawSample(Canvas canvas, String font) {
    Sample sample = samples().get(fonts().indexOf(font));
    Encoding encoding = sample.encoding;
    byte[] text =
        (encoding.mixesWidths() ? "温度设置 0123456789" : "0123456789 The quick brown fox")
            .getBytes(encoding.charset());
    sample.style.get().colors(0xFFFF, TextStyle.NONE);
    module.lettering.drawLine(canvas, 0, 0, text, 0, text.length);
  }

  @Override
  public @Nullable Values values() {
    return null;
  }

  private TouchArea onPanel(TouchButton button) {
    String label =
        Hex.of(button.code() >> 8)
            + Hex.of(button.code())
            + (InputParts.isNone(button.next()) ? "" : " to " + button.next());
    return onPanel(button.area(), label);
  }

  /** Returns where an area of the canvas lies on the panel. */
  protected final TouchArea onPanel(Area area, String label) {
    return TouchAreas.turned(
        new TouchArea(area.x(), area.y(), area.width(), area.height(), label),
        Size.of(presenter().canvas()),
        presenter().quarters());
  }
}

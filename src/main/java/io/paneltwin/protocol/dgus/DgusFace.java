package io.paneltwin.protocol.dgus;

import io.paneltwin.controls.art.Artwork;
import io.paneltwin.controls.art.Line;
import io.paneltwin.protocol.dgus.system.Machine;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Values;
import io.paneltwin.screentext.ScreenText;
import java.util.List;

/** A DGUS module without its protocol. */
final class DgusFace implements Face {
  private static final String FONT = "font 0";
  private static final String SAMPLE = "0123456789 The quick brown fox";
  private static final int SAMPLE_WIDTH = 16;

  private final DgusModule module;
  private final Machine machine;

  DgusFace(DgusModule module) {
    this.module = module;
    machine = module.machine;
  }

  @Override
  public Presenter presenter() {
    machine.scene.present();
    return module.presenter;
  }

  @Override
  public ScreenText followText() {
    if (module.presenter.canvas().marks() == null) {
      machine.scene.invalidate();
    }
    return module.presenter.followText();
  }

  @Override
  public int page() {
    return machine.scene.page();
  }

  @Override
  public boolean showPage(int page) {
    return machine.stage.artwork.has(Artwork.PAGES, page) && machine.scene.show(page);
  }

  @Override
  public void setBacklight(double level) {
    machine.setBacklight((int) Math.ceil(level * machine.stage.config.generation.fullBacklight()));
  }

  @Override
  public double undimmed(double shown) {
    return machine.lighting.undimmed();
  }

  @Override
  public void wake() {
    machine.lighting.wake();
  }

  @Override
  public void beep(long nanos) {
    machine.sounds.signal(nanos);
  }

  @Override
  public List<TouchArea> touchAreas() {
    return machine.panel.areas();
  }

  /** Other fonts have no size of their own to show them in. */
  @Override
  public List<String> fonts() {
    return List.of(FONT);
  }

  @Override
  public void drawSample(Canvas canvas, String font) {
    Line line = new Line();
    SAMPLE.chars().forEach(line::add);
    line.draw(
        canvas,
        machine.stage.lettering.digits(0, SAMPLE_WIDTH),
        0,
        0,
        line.length(),
        0,
        0,
        (short) 0xFFFF);
  }

  @Override
  public Values values() {
    return module.values();
  }
}

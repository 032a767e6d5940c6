package io.paneltwin.pages;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.touched.Controls;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Face.TouchArea;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Values;
import io.paneltwin.screentext.ScreenText;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What the faces of all dialects with pages have in common. */
public abstract class PageFace implements Face {
  private static final String SAMPLE = "0123456789 The quick brown fox";

  private final PageEngine engine;

  protected PageFace(PageEngine engine) {
    this.engine = engine;
  }

  @Override
  public Presenter presenter() {
    engine.settle();
    return engine.presenter();
  }

  @Override
  @API(status = INTERNAL)
  public ScreenText followText() {
    return engine.presenter().followText();
  }

  @Override
  public int page() {
    return engine.page();
  }

  @Override
  @API(status = INTERNAL)
  public void wake() {
    engine.wake();
  }

  @Override
  public List<TouchArea> touchAreas() {
    return Stream.of(engine.elements())
        .filter(element -> Controls.isControl(element) && element.isShown())
        .map(
            element ->
                new TouchArea(
                    element.left,
                    element.top,
                    element.right - element.left,
                    element.bottom - element.top,
                    "id " + element.id))
        .toList();
  }

  @Override
  public List<String> fonts() {
    return engine.context().assets.faceNames();
  }

  @Override
  public void drawSample(Canvas canvas, String font) {
    Stage stage = engine.stage();
    stage.typesetter.draw(
        canvas,
        engine.context().assets.face(font),
        0,
        0,
        SAMPLE.toCharArray(),
        0,
        SAMPLE.length(),
        (short) -1);
  }

  @Override
  public Values values() {
    return engine.values();
  }
}

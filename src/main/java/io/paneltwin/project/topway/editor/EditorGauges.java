package io.paneltwin.project.topway.editor;

import static io.paneltwin.pages.format.properties.ColorProperties.COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.END_COLOR;
import static io.paneltwin.pages.format.properties.ElementProperties.AT;
import static io.paneltwin.pages.format.properties.ElementProperties.ENABLE;
import static io.paneltwin.pages.format.properties.ElementProperties.MAX;
import static io.paneltwin.pages.format.properties.ElementProperties.MIN;
import static io.paneltwin.pages.format.properties.ElementProperties.SIGNED;
import static io.paneltwin.pages.format.properties.GraphicProperties.COUNT;
import static io.paneltwin.pages.format.properties.GraphicProperties.LINE_WIDTH;
import static io.paneltwin.pages.format.properties.GraphicProperties.START;
import static io.paneltwin.pages.format.properties.GraphicProperties.STYLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.SWEEP;
import static io.paneltwin.pages.format.properties.GraphicProperties.THICKNESS;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Style;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.project.topway.ElementDraft;
import io.paneltwin.project.topway.ModuleSettings;
import io.paneltwin.raster.Size;

/** Turns the editor's elements that span a range into ours: graphs, meters and ring sliders. */
final class EditorGauges {
  private static final int RING_MODE = 2;
  private static final int THICKEST_LINE = 16;

  private EditorGauges() {}

  /** Its variable reads "0x060000_(array=269)", and n2 and n3 are the values at bottom and top. */
  static void graph(ElementDraft draft, EditorElement e) {
    int array = e.variable.indexOf("array=");
    int count = array < 0 ? Node.NONE : References.number(e.variable.substring(array));
    ranged(draft, ElementType.GRAPH, e, e.n[2], e.n[3])
        .set(COLOR, e.fore)
        .set(COUNT, count == Node.NONE ? null : ModuleSettings.within(count, 2, Size.MAX_SIDE))
        .set(LINE_WIDTH, ModuleSettings.within(e.b, 1, THICKEST_LINE));
  }

  /** Its centre lies n0 and n1 from its top left, and a is its mode. */
  static void meter(ElementDraft draft, EditorElement e) {
    NodeBuilder meter = ranged(draft, ElementType.METER, e, e.min, e.max);
    EditorElement.Ring ring =
        e.a == RING_MODE && e.ring != null && e.ring.outer() > 0 ? e.ring : null;
    long outer = ring != null ? ring.outer() : Math.min(e.area.get(2), e.area.get(3)) / 2;
    around(meter, e, e.n[0], e.n[1], outer)
        .set(STYLE, e.a == RING_MODE ? Style.RING : Style.HAND)
        .set(COLOR, e.fore);
    if (ring != null) {
      meter
          .set(THICKNESS, thickness(ring.inner(), outer))
          .set(COLOR, ring.firstColor())
          .set(END_COLOR, ring.lastColor());
    } else if (e.a != RING_MODE) {
      draft.note("the meter's mode " + e.a + " is not known, so it is drawn as a plain hand");
    }
  }

  /** Its inner and outer radius are n0 and n1. */
  static void ringSlider(ElementDraft draft, EditorElement e) {
    NodeBuilder slider = ranged(draft, ElementType.RING_SLIDER, e, e.min, e.max);
    around(slider, e, e.area.get(2) / 2, e.area.get(3) / 2, e.n[1])
        .set(THICKNESS, thickness(e.n[0], e.n[1]));
  }

  /** Without a range there is nothing to draw, and what is returned goes nowhere. */
  private static NodeBuilder ranged(
      ElementDraft draft, ElementType type, EditorElement e, long one, long other) {
    if (one == other) {
      draft.note("its least and greatest value are the same, so it is left out");
      return new NodeBuilder();
    }
    boolean fillsUnsigned = Math.min(one, other) >= 0 && Math.max(one, other) > Short.MAX_VALUE;
    return draft
        .bound(type, e.address())
        .set(MIN, Math.min(one, other))
        .set(MAX, Math.max(one, other))
        .set(SIGNED, fillsUnsigned ? false : null)
        .set(ENABLE, ElementDraft.control(e.enable()));
  }

  /** Our dials lie about the centre of their rectangle. The start and sweep are n2 and n3. */
  private static NodeBuilder around(
      NodeBuilder dial, EditorElement e, long centreX, long centreY, long radius) {
    return dial.set(
            AT,
            ElementDraft.area(
                e.area.get(0) + centreX - radius,
                e.area.get(1) + centreY - radius,
                2 * radius,
                2 * radius))
        .set(START, e.n[2] % 360)
        .set(SWEEP, ModuleSettings.within(e.n[3], -360, 360));
  }

  private static int thickness(long inner, long outer) {
    return ModuleSettings.within(outer - inner, 1, Size.MAX_SIDE);
  }
}

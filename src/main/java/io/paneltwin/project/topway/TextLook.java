package io.paneltwin.project.topway;

import static io.paneltwin.pages.format.properties.ColorProperties.BACKGROUND;
import static io.paneltwin.pages.format.properties.ColorProperties.BACKGROUND_VARIABLE;
import static io.paneltwin.pages.format.properties.ColorProperties.COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.COLOR_VARIABLE;
import static io.paneltwin.pages.format.properties.ColorProperties.TRANSPARENT;
import static io.paneltwin.pages.format.properties.ColorProperties.TRANSPARENT_VARIABLE;
import static io.paneltwin.pages.format.properties.ElementProperties.ENABLE;
import static io.paneltwin.pages.format.properties.TextProperties.ALIGN;
import static io.paneltwin.pages.format.properties.TextProperties.FONT;
import static io.paneltwin.pages.format.properties.TextProperties.FONT_VARIABLE;
import static io.paneltwin.pages.format.properties.TextProperties.WRAP;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Align;
import io.paneltwin.pages.format.properties.NodeBuilder;
import org.apiguardian.api.API;

/**
 * How a Topway string, number, clock or fixed text is drawn. Colours are RGB565.
 *
 * @param font what our format calls it
 * @param fontId Topway's number for it, or {@link Node#NONE}
 */
@API(status = INTERNAL)
public record TextLook(
    String font,
    int fontId,
    Align align,
    boolean wraps,
    int ink,
    int paper,
    boolean transparent,
    ControlVariables variables) {
  /** The variables by which a host changes it. Each may be {@link Node#NONE}. */
  public record ControlVariables(int enable, int font, int ink, int paper, int transparency) {}

  NodeBuilder fill(NodeBuilder element) {
    boolean mayShowPaper =
        !transparent || variables.paper != Node.NONE || variables.transparency != Node.NONE;
    return element
        .set(FONT, font)
        .set(ALIGN, align == Align.LEFT ? null : align)
        .set(WRAP, wraps ? true : null)
        .set(COLOR, ink)
        .set(BACKGROUND, mayShowPaper ? paper : null)
        .set(TRANSPARENT, (mayShowPaper && transparent) ? true : null)
        .set(ENABLE, ElementDraft.control(variables.enable))
        .set(FONT_VARIABLE, ElementDraft.control(variables.font))
        .set(COLOR_VARIABLE, ElementDraft.control(variables.ink))
        .set(BACKGROUND_VARIABLE, ElementDraft.control(variables.paper))
        .set(TRANSPARENT_VARIABLE, ElementDraft.control(variables.transparency));
  }
}

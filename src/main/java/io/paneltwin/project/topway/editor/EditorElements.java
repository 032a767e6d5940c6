package io.paneltwin.project.topway.editor;

import static io.paneltwin.pages.format.properties.ElementProperties.BIT;
import static io.paneltwin.pages.format.properties.ElementProperties.ENABLE;
import static io.paneltwin.pages.format.properties.ElementProperties.OVER;
import static io.paneltwin.pages.format.properties.GraphicProperties.KEY_COLOR;
import static io.paneltwin.pages.format.properties.GraphicProperties.OFF;
import static io.paneltwin.pages.format.properties.GraphicProperties.ON;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Align;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.project.topway.ElementDraft;
import io.paneltwin.project.topway.KeyCall;
import io.paneltwin.project.topway.PictureSet;
import io.paneltwin.project.topway.ProjectDraft;
import io.paneltwin.project.topway.TextLook;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the editor's elements into ours, and says for each kind what its fields mean. */
final class EditorElements {
  private static final int KEY = 100;
  private static final int STRING = 101;
  private static final int FIXED_TEXT = 102;
  private static final int NUMBER = 103;
  private static final int CLOCK = 104;
  private static final int ANIMATION = 105;
  private static final int GRAPH = 109;
  private static final int INDEXED_ICON = 121;
  private static final int BIT_ICON = 125;
  private static final int QR_CODE = 126;
  private static final int METER = 127;
  private static final int RING_SLIDER = 129;

  private static final int LAST_ID = 0xFF;
  private static final int FIRST_REGISTER = 0xFFFF00;

  private final ProjectDraft project;
  private final EditorFonts fonts;
  private final EditorCalls calls;

  EditorElements(ProjectDraft project, EditorFonts fonts) {
    this.project = project;
    this.fonts = fonts;
    calls = new EditorCalls(project);
  }

  void convert(int id, EditorPage page) throws IOException {
    project.setTimeout(id, page.timeoutSeconds(), page.timeoutPage());
    for (EditorElement element : page.elements()) {
      convert(id, element);
    }
    for (EditorPage.EntryFunction function : page.functions()) {
      calls.addFunction(id, function);
    }
  }

  private void convert(int page, EditorElement e) throws IOException {
    String label = e.kind == KEY ? "key " + e.id : "element of kind " + e.kind + ", id " + e.id;
    ElementDraft draft = project.element(page, e.id, label, e.area);
    if (e.id < 0 || e.id > LAST_ID) {
      draft.note("its id is not from 0 to " + LAST_ID + ", so it is left out");
      return;
    }
    switch (e.kind) {
      case KEY -> calls.addKey(draft, e, addPopup(page, label, e));
      case STRING -> draft.string(e.address(), e.b, look(draft, e));
      case FIXED_TEXT -> draft.fixedText(e.value, look(draft, e));
      case NUMBER ->
          draft.number(
              e.address(),
              e.address() < FIRST_REGISTER ? References.number(e.type) : Node.NONE,
              References.number(e.digits),
              References.number(e.decimals),
              look(draft, e));
      case CLOCK ->
          draft.clock(
              e.format.isBlank()
                  ? ElementDraft.TIME
                  : e.format.replace("yy", "YY").replace("DD", "dd"),
              look(draft, e));
      case ANIMATION -> animation(draft, e);
      case GRAPH -> EditorGauges.graph(draft, e);
      case INDEXED_ICON ->
          draft.indexedIcon(
              e.address(),
              References.id("DI", e.picture),
              e.n[2],
              e.n[3],
              e.keyColor(),
              e.enable());
      case BIT_ICON -> bitIcon(draft, e);
      case QR_CODE -> draft.qrCode(e.address(), e.a, (e.n[0] - 17) / 4, e.enable());
      case METER -> EditorGauges.meter(draft, e);
      case RING_SLIDER -> EditorGauges.ringSlider(draft, e);
      default -> draft.note("its kind is not known, so it is left out");
    }
  }

  /** Adds a key's own pop-up under the key's id, and says whether it has one. */
  private boolean addPopup(int page, String label, EditorElement key) throws IOException {
    EditorElement window = part(key, EditorElement.POPUP_WINDOW);
    if (window == null
        || !project
            .element(page, key.id, label, window.area)
            .popup(References.id("PG", window.page), window.n[3], window.n[2])) {
      return false;
    }
    EditorElement field = part(key, EditorElement.POPUP_FIELD);
    // A menu carries an input field too, but never shows it.
    if (field != null
        && key.address() != Node.NONE
        && !key.call.toLowerCase(Locale.ROOT).contains("menu")) {
      ElementDraft draft = project.element(page, key.id, label, field.area);
      draft.string(field.address(), field.b, look(draft, field)).set(OVER, key.id);
    }
    return true;
  }

  private static @Nullable EditorElement part(EditorElement key, int kind) {
    return key.nested.stream().filter(part -> part.kind == kind).findFirst().orElse(null);
  }

  private TextLook look(ElementDraft draft, EditorElement e) {
    String align = e.align.toLowerCase(Locale.ROOT);
    if (IntStream.of(3, 4, 5).anyMatch(index -> e.control(index) != Node.NONE)) {
      draft.note(
          "which of its control variables sets the background, the transparency and the font is not known for sure; check them in an export");
    }
    return new TextLook(
        fonts.name(e.font, draft),
        fonts.id(e.font),
        align.contains("cent") ? Align.CENTER : align.contains("right") ? Align.RIGHT : Align.LEFT,
        align.contains("multi"),
        e.fore,
        e.back,
        e.transparent,
        new TextLook.ControlVariables(
            e.enable(), e.control(5), e.control(1), e.control(3), e.control(4)));
  }

  private static void animation(ElementDraft draft, EditorElement e) {
    draft.animation(References.id("ANI", e.picture), e.a, e.loops, e.keyColor(), e.enable());
    if (e.control(8) != Node.NONE) {
      draft.note(
          String.format(
              Locale.ROOT,
              "its control variable 0x%06X is ignored, as its effect is not known",
              e.control(8)));
    }
  }

  /** Its format is a mask in hex. */
  private static void bitIcon(ElementDraft draft, EditorElement e) {
    Long given = KeyCall.parse("0x" + e.format.strip().replaceFirst("^0[xX]", ""));
    long mask = given == null ? 0 : given;
    int bit = mask == 0 ? 0 : Long.numberOfTrailingZeros(mask);
    if (Long.bitCount(mask) != 1) {
      draft.note("its mask \"" + e.format + "\" is not a single bit, so bit " + bit + " is used");
    }
    draft
        .bound(ElementType.BIT, e.address())
        .set(BIT, bit)
        .set(ON, icon(draft, e.picture))
        .set(OFF, icon(draft, e.value))
        .set(KEY_COLOR, ElementDraft.optional(e.keyColor()))
        .set(ENABLE, ElementDraft.control(e.enable()));
  }

  private static @Nullable String icon(ElementDraft draft, String reference) {
    int id = References.id("DI", reference);
    return id == Node.NONE ? null : draft.picture(PictureSet.icon(id));
  }
}

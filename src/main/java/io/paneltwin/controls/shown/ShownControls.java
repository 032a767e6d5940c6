package io.paneltwin.controls.shown;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Layer;
import io.paneltwin.controls.PageAnimation;
import io.paneltwin.controls.Scene;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowKind;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.format.ShowLayouts.HandsFields;
import org.apiguardian.api.API;

/** Makes the control for each kind of record. */
@API(status = INTERNAL)
public final class ShownControls {
  private ShownControls() {}

  /** The control takes over the record, and changes it. */
  public static Layer create(ShowKind kind, Stage stage, Scene scene, byte[] record) {
    return switch (kind) {
      case ICON -> new ValueIcon(stage, record);
      case ANIMATED_ICON -> new AnimatedIcon(stage, record);
      case SLIDER -> new SliderIcon(stage, record);
      case ICON_DIGITS -> new IconDigits(stage, record);
      case PAGE_ANIMATION -> new PageAnimation.Start(record);
      case NEEDLE -> new Needle(stage, record);
      case BIT_ICON -> new BitIcons(stage, record);
      case NUMBER -> new NumberLabel(stage, record);
      case TEXT -> new TextLabel(stage, record);
      case CLOCK ->
          ShowLayouts.VP.of(record) == HandsFields.MARK
              ? new ClockHands(stage, record)
              : new ClockLabel(stage, record);
      case HEX -> new HexLabel(stage, record);
      case ROLLING_TEXT -> new RollingText(stage, record);
      case DATA_WINDOW -> new DataWindow(stage, record);
      case GREY_TEXT -> new GreyText(stage, record);
      case CURVE -> new Curve(stage, record);
      case DRAWING -> new Drawing(stage, record);
      case BAR -> new Bar(stage, record);
      case SCROLLING_AREA -> new ScrollingArea(stage, scene, record);
      case QR_CODE -> new QrCode(stage, record);
      case DIMMED_AREA -> new DimmedArea(stage, record);
    };
  }
}

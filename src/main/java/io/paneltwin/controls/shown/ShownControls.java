package io.paneltwin.controls.shown;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Layer;
import io.paneltwin.controls.PageAnimation;
import io.paneltwin.controls.Scene;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowKind;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.format.ShowLayouts.HandsFields;
import io.paneltwin.controls.shown.graphics.Bar;
import io.paneltwin.controls.shown.graphics.Curve;
import io.paneltwin.controls.shown.graphics.DimmedArea;
import io.paneltwin.controls.shown.graphics.Drawing;
import io.paneltwin.controls.shown.graphics.QrCode;
import io.paneltwin.controls.shown.graphics.ScrollingArea;
import io.paneltwin.controls.shown.icons.AnimatedIcon;
import io.paneltwin.controls.shown.icons.BitIcons;
import io.paneltwin.controls.shown.icons.ClockHands;
import io.paneltwin.controls.shown.icons.IconDigits;
import io.paneltwin.controls.shown.icons.IconWindow;
import io.paneltwin.controls.shown.icons.Needle;
import io.paneltwin.controls.shown.icons.SentPicture;
import io.paneltwin.controls.shown.icons.SliderIcon;
import io.paneltwin.controls.shown.icons.ValueIcon;
import io.paneltwin.controls.shown.labels.ClockLabel;
import io.paneltwin.controls.shown.labels.DataWindow;
import io.paneltwin.controls.shown.labels.GreyText;
import io.paneltwin.controls.shown.labels.HexLabel;
import io.paneltwin.controls.shown.labels.NumberLabel;
import io.paneltwin.controls.shown.labels.RollingText;
import io.paneltwin.controls.shown.labels.Table;
import io.paneltwin.controls.shown.labels.TextLabel;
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
      case ICON_WINDOW -> new IconWindow(stage, record);
      case SENT_PICTURE -> new SentPicture(stage, record);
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
      case TABLE -> new Table(stage, record);
      case BAR -> new Bar(stage, record);
      case SCROLLING_AREA -> new ScrollingArea(stage, scene, record);
      case QR_CODE -> new QrCode(stage, record);
      case DIMMED_AREA -> new DimmedArea(stage, record);
    };
  }
}

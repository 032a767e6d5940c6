package io.paneltwin.project.topway;

import static io.paneltwin.pages.format.properties.ProjectProperties.ACKNOWLEDGE;
import static io.paneltwin.pages.format.properties.ProjectProperties.ANGLE;
import static io.paneltwin.pages.format.properties.ProjectProperties.BACKLIGHT;
import static io.paneltwin.pages.format.properties.ProjectProperties.BAUD;
import static io.paneltwin.pages.format.properties.ProjectProperties.BEEP;
import static io.paneltwin.pages.format.properties.ProjectProperties.CODE_PAGE;
import static io.paneltwin.pages.format.properties.ProjectProperties.COUNTRY;
import static io.paneltwin.pages.format.properties.ProjectProperties.FORMAT;
import static io.paneltwin.pages.format.properties.ProjectProperties.LOCK_TOUCH;
import static io.paneltwin.pages.format.properties.ProjectProperties.PASSWORD_SHA1;
import static io.paneltwin.pages.format.properties.ProjectProperties.REPORT_VALUES;
import static io.paneltwin.pages.format.properties.ProjectProperties.SAVER;
import static io.paneltwin.pages.format.properties.ProjectProperties.SIZE;
import static io.paneltwin.pages.format.properties.ProjectProperties.START;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.pages.format.properties.ProjectProperties.Saver;
import io.paneltwin.raster.Size;
import io.paneltwin.text.CodePage;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a Topway project sets besides its pages. Values out of range are brought into it.
 *
 * @param size of the pages, as they are drawn
 * @param angle degrees by which they are turned on the screen
 * @param passwordSha1 null if the USB drive has no lock
 */
@API(status = INTERNAL)
public record ModuleSettings(
    Size size,
    int angle,
    int start,
    boolean acknowledges,
    int baud,
    int backlight,
    int click,
    int country,
    int codePage,
    boolean locksTouch,
    Dimming dimming,
    @Nullable String passwordSha1) {
  /** The screen saver. With mode 0 it only dims, whatever its page says. */
  public record Dimming(int seconds, int level, int mode, int pageSeconds, int page) {}

  public static final int USA = 1;
  public static final int GB2312 = 19;

  private static final int FULL = 63;
  private static final int SLOWEST = 1200;

  NodeBuilder toProject(Set<Integer> pages, Consumer<String> notes) {
    if (!pages.contains(start)) {
      notes.accept("the start page " + start + " is missing, so the first one is shown");
    }
    Node saver =
        new NodeBuilder()
            .set(Saver.SECONDS, within(dimming.seconds, 0, 0xFFFF))
            .set(Saver.BACKLIGHT, within(dimming.level, 0, FULL))
            .set(
                Saver.PAGE, dimming.mode != 0 && pages.contains(dimming.page) ? dimming.page : null)
            .set(Saver.PAGE_SECONDS, within(dimming.pageSeconds, 0, 0xFFFF))
            .build();
    return new NodeBuilder()
        .set(FORMAT, Format.PLAIN)
        .set(SIZE, List.of(size.width(), size.height()))
        .set(ANGLE, angle == 0 ? null : angle)
        .set(START, pages.contains(start) ? start : null)
        .set(ACKNOWLEDGE, acknowledges)
        .set(BAUD, baud < SLOWEST ? null : baud)
        .set(BACKLIGHT, within(backlight, 0, FULL))
        .set(BEEP, within(click, 0, FULL))
        .set(COUNTRY, within(country, 1, CodePage.COUNTRIES))
        .set(CODE_PAGE, within(codePage, 1, CodePage.PAGES))
        .set(LOCK_TOUCH, locksTouch)
        .set(REPORT_VALUES, true)
        .set(PASSWORD_SHA1, passwordSha1)
        .set(SAVER, saver);
  }

  public static int within(long value, int least, int most) {
    return (int) Math.max(least, Math.min(value, most));
  }
}

package io.paneltwin.project.dwin;

import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.picture.PictureTooLargeException;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sizes of a DWIN_SET's pictures: which screen they are for, and which of them are strays. */
final class PictureSizes {
  /** The longest side of a DWIN icon. */
  private static final int ICON_SIDE = 255;

  private final boolean turned;
  private final Map<NumberedFile, Size> sizes = new LinkedHashMap<>();
  private final Map<NumberedFile, String> tooLarge = new LinkedHashMap<>();

  /** With {@code turned}, pictures may lie as the viewer sees them. */
  PictureSizes(boolean turned) {
    this.turned = turned;
  }

  void add(NumberedFile picture) throws IOException {
    try {
      sizes.put(picture, ImageFiles.size(picture.file()));
    } catch (PictureTooLargeException e) {
      tooLarge.put(picture, String.valueOf(e.getMessage()));
    }
  }

  int count() {
    return sizes.size() + tooLarge.size();
  }

  /**
   * Returns the commonest size, and of equally common ones the lowest picture's. Icons that were
   * left in the folder do not outvote a larger picture 0, which the module starts with.
   */
  @Nullable Size likeliestScreen() {
    List<Map.Entry<NumberedFile, Size>> pictures =
        sizes.entrySet().stream()
            .sorted(Comparator.comparingInt(each -> each.getKey().id()))
            .toList();
    boolean ignoreIcons =
        pictures.stream().anyMatch(each -> each.getKey().id() == 0 && !isIcon(each.getValue()));
    return DwinSetImport.commonest(
        pictures.stream()
            .map(Map.Entry::getValue)
            .filter(size -> !ignoreIcons || !isIcon(size))
            .map(size -> turned && size.height() > size.width() ? size.turned() : size)
            .toList());
  }

  /** Returns the pictures that do not fit, each with the reason. */
  Map<NumberedFile, String> strays(@Nullable Size screen) {
    Map<NumberedFile, String> strays = new LinkedHashMap<>(tooLarge);
    sizes.forEach(
        (picture, size) -> {
          if (!size.equals(screen) && !(turned && size.turned().equals(screen))) {
            strays.put(
                picture,
                "wrong picture size: it is "
                    + size
                    + ", and the module is "
                    + screen
                    + "; a picture must fill the screen exactly");
          }
        });
    return strays;
  }

  private static boolean isIcon(Size size) {
    return Math.max(size.width(), size.height()) <= ICON_SIDE;
  }
}

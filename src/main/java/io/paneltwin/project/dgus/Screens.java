package io.paneltwin.project.dgus;

import static java.util.Objects.requireNonNull;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.raster.Size;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out a project's screen from its pictures, of which some are always odd. */
final class Screens {
  private Screens() {}

  /** Returns the commonest size, and of equally common ones the largest; null if there are none. */
  static @Nullable Size commonest(Collection<Size> sizes) {
    return sizes.stream()
        .collect(
            Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Size, Long>comparingByValue().thenComparing(entry -> entry.getKey().area()))
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  /** Whether a module with these settings has its BMP files lying on their side. */
  static boolean isSideways(ModuleConfig config) {
    return config.generation == Generation.T5 && config.quarters() % 2 == 1;
  }

  /** Returns the screen for BMP files of this size. Some folders keep their upright originals. */
  static Size upright(Size pictures, ModuleConfig config, ControlSurvey controls) {
    long gain = controls.fit(pictures.turned()) - controls.fit(pictures);
    return (isSideways(config) ? gain >= 0 : config.quarters() % 2 == 1 && gain > 0)
        ? pictures.turned()
        : pictures;
  }

  /** Whether a BMP file must be turned clockwise to stand upright on the screen. */
  static boolean liesOnItsSide(Size picture, Size screen, ModuleConfig config) {
    int shape = Integer.signum(screen.width() - screen.height());
    boolean across = Integer.signum(picture.width() - picture.height()) == -shape;
    return isSideways(config) ? across : shape != 0 && picture.equals(screen.turned());
  }

  /**
   * Returns the .ICL library that has the pages: the one that the settings name, or else the one
   * with the most pictures of the screen's size.
   *
   * @param libraries the sizes of each library's pictures, none of them empty
   * @param named whether a settings file names the library, so that it is more than the usual one
   */
  static int backgrounds(
      Map<Integer, List<Size>> libraries,
      int usual,
      boolean named,
      @Nullable Size given,
      ControlSurvey controls) {
    Size largest =
        libraries.values().stream()
            .map(sizes -> requireNonNull(commonest(sizes)))
            .max(Comparator.comparingInt(Size::area))
            .orElseThrow();
    Size screen = given != null ? given : largest;
    List<Size> usuals = libraries.get(usual);
    if (usuals != null
        && (named || controls.fit(requireNonNull(commonest(usuals))) >= controls.fit(screen))) {
      return usual;
    }
    return Collections.max(
            libraries.entrySet(),
            Comparator.<Map.Entry<Integer, List<Size>>>comparingInt(
                    library -> Collections.frequency(library.getValue(), screen))
                .thenComparingInt(library -> Collections.frequency(library.getValue(), largest)))
        .getKey();
  }
}

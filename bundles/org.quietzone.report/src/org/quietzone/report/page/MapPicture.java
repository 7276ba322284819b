package org.quietzone.report.page;

import static java.lang.Math.max;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.quietzone.map.MapImage;
import org.quietzone.map.Margins;
import org.quietzone.map.Viewport;
import org.quietzone.model.Parts;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.file.Product;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.map.Theme;
import org.quietzone.report.spi.Presentation;

/** A map that stands alone, with its title, legend and credits. */
public final class MapPicture {
  private static final int WIDTH = 920;
  private static final int HEIGHT = 800;
  private static final int PAGE_WIDTH = 680;
  private static final int PAGE_HEIGHT = 600;
  private static final int LEAST_PAGE_HEIGHT = 340;

  /** What a line of the answer takes from it. */
  private static final int LINE_HEIGHT = 19;

  private static final double DENSITY = 1.5;

  private MapPicture() {}

  /** The map of a result, if it has one. */
  public static Optional<BufferedImage> of(Presentation shown) {
    MapContent map = new MapContent();
    return shown
        .draw(map)
        .map(
            box ->
                of(
                    map,
                    Viewport.showing(box, WIDTH, HEIGHT),
                    theme -> 1,
                    Parts.studyOf(shown.result().analysis()).getName(),
                    notes(shown)));
  }

  /** What a picture of a result must say under its title. */
  public static List<String> notes(Presentation shown) {
    return Stream.of(
            Stream.of(shown.headline()),
            shown.claim().map(ClaimWords::new).map(ClaimWords::paragraph).stream(),
            AnswerPage.warningLines(shown).stream())
        .flatMap(lines -> lines)
        .toList();
  }

  public static BufferedImage of(
      MapContent map,
      Viewport view,
      ToDoubleFunction<Theme> opacity,
      String title,
      List<String> notes) {
    MapImage sheet = new MapImage(view, DENSITY);
    Margins.reserve(sheet);
    map.paint(sheet, opacity);
    sheet.writeLabels();
    return Margins.frame(
        sheet,
        title,
        notes,
        map.legend(opacity),
        "Projection: "
            + view.projection().name()
            + ". "
            + map.credits()
            + ". "
            + Product.NAME_AND_VERSION
            + ".");
  }

  /**
   * The same for a report's page, which gives the title and the warnings: smaller, so that its
   * words can be read in print. It is painted when it is wanted.
   */
  static Optional<Supplier<BufferedImage>> forPage(Presentation shown) {
    MapContent map = new MapContent();
    return shown
        .draw(map)
        .map(
            box ->
                () ->
                    of(
                        map,
                        Viewport.showing(box, PAGE_WIDTH, pageHeight(shown)),
                        theme -> 1,
                        "",
                        List.of()));
  }

  /** A claim's conditions must share the first page with the map, which gives way. */
  private static int pageHeight(Presentation shown) {
    return max(LEAST_PAGE_HEIGHT, PAGE_HEIGHT - LINE_HEIGHT * AnswerPage.extraLines(shown));
  }
}

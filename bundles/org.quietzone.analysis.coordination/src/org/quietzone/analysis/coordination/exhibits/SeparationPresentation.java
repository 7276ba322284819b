package org.quietzone.analysis.coordination.exhibits;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.analysis.coordination.run.SeparationResult;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.gis.Outline;
import org.quietzone.gis.vector.Feature;
import org.quietzone.map.Style;
import org.quietzone.map.layer.LossLayer;
import org.quietzone.map.layer.ShapeLayer;
import org.quietzone.report.chart.Plot;
import org.quietzone.report.export.GisFormats;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.map.Theme;
import org.quietzone.report.spi.Correction;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;

/** Presents the separation and the contour of one transmitter. */
public record SeparationPresentation(SeparationResult result) implements Presentation {
  private static final int RINGS = 200;

  @Override
  public String headline() {
    SeparationResult.Reach reach = result.reach();
    String transmitter =
        Text.format(
            "A transmitter of %s dB(W/MHz), %s m high, needs %.1f dB of loss to %s",
            Text.number(Json.rounded(result.need().peakDbwPerMhz(), 2)),
            Text.number(result.need().heightM()),
            result.need().lossDb(),
            result.analysis().getObservatory().getName());
    if (reach.contour().isEmpty()) {
      return transmitter + ", which it has anywhere beyond 10 m.";
    }
    return transmitter
        + ": a separation of "
        + (reach.cutOff()
            ? "at least " + Text.number(reach.radiusKm())
            : (result.provisional() ? "about " : "") + separation())
        + " km"
        + (reach.possibleBeyond() && !reach.cutOff()
            ? ", on the ground within " + Text.number(reach.radiusKm()) + " km."
            : ".");
  }

  @Override
  public Optional<Claim> claim() {
    return Optional.of(result.claim());
  }

  /** Rounded up. */
  private String separation() {
    double km = result.reach().separationKm();
    return Text.number(km < 10 ? km : ceil(10 * km - 1e-9) / 10);
  }

  @Override
  public List<String> summary() {
    SeparationResult.Reach reach = result.reach();
    List<String> lines = new ArrayList<>();
    if (!reach.contour().isEmpty()) {
      lines.add(
          (result.provisional() ? "The provisional contour" : "The contour")
              + " of all the ground that fails covers "
              + Text.size(reach.contour().areaKm2())
              + " km²."
              + (reach.cutOff()
                  ? ""
                  : reach.possibleBeyond()
                      ? " Ground beyond " + Text.number(reach.radiusKm()) + " km was not studied."
                      : " Nothing beyond " + Text.number(reach.radiusKm()) + " km can fail."));
    }

    if (result.need().shieldingDb() != 0) {
      lines.add(
          Text.format(
              "Roofs or walls give %.1f dB, and the path must give %.1f dB.",
              result.need().shieldingDb(), result.need().pathLossDb()));
    }

    return lines;
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> fields = figures();
    fields.put("claim", new ClaimWords(result.claim()).json());
    return fields;
  }

  private Map<String, Object> figures() {
    SeparationResult.Need need = result.need();
    return Json.object(
        "thresholdDbwPerMhz",
        Json.rounded(need.protection().thresholdDbwPerMhz(), 4),
        "percent",
        result.analysis().getTimePercent(),
        "eirpDbwPerMhz",
        Json.rounded(need.peakDbwPerMhz(), 4),
        "heightM",
        need.heightM(),
        "requiredLossDb",
        Json.rounded(need.lossDb(), 4),
        "shieldingDb",
        Json.rounded(need.shieldingDb(), 4),
        "separationKm",
        result.reach().separationKm(),
        "maxDistanceKm",
        result.reach().radiusKm(),
        "cutOff",
        result.reach().cutOff(),
        "areaKm2",
        Json.area(result.reach().contour().areaKm2()),
        "smoothEarth",
        result.site().geography().terrain().smooth());
  }

  @Override
  public List<Exhibit> exhibits() {
    return List.of(
        new Exhibit.Figure(
            "Loss against distance",
            "The least and the greatest "
                + result.need().protection().time().lossName()
                + " in any direction. Loss need not grow with distance, so the separation is the last crossing.",
            this::chart));
  }

  private JFreeChart chart() {
    double edgeKm = result.losses().half() * result.losses().pixelKm();
    double[] least = new double[RINGS];
    double[] most = new double[RINGS];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    // The finer map has the ridges that decide the separation, and the coarser one the whole
    // circle.
    for (SiteGrid grid : List.of(result.losses(), result.reach().leastLosses())) {
      for (int north = -grid.half(); north <= grid.half(); north++) {
        for (int east = -grid.half(); east <= grid.half(); east++) {
          int ring = (int) (RINGS * sqrt(east * east + north * north) * grid.pixelKm() / edgeKm);
          float lossDb = grid.pixel(east, north);
          if (ring < RINGS && !Float.isNaN(lossDb)) {
            least[ring] = min(least[ring], lossDb);
            most[ring] = max(most[ring], lossDb);
          }
        }
      }
    }
    double[] kms =
        IntStream.range(0, RINGS).mapToDouble(ring -> (ring + 0.5) * edgeKm / RINGS).toArray();
    double neededDb = result.need().pathLossDb();
    Plot plot =
        new Plot(
            Plot.axis("Distance from the telescope, km", 0, edgeKm),
            Plot.axis(
                "Path loss, dB",
                min(neededDb, least[2]) - 5,
                max(neededDb, min(neededDb + 60, Arrays.stream(most).max().orElseThrow())) + 5));
    plot.band("All directions", new java.awt.Color(0xdbe8f4), kms, least, most)
        .line("Least loss", Plot.BLUE, 2, kms, least)
        .horizontal("Loss needed", Plot.RED, neededDb);
    return (result.reach().cutOff()
            ? plot
            : plot.vertical("Separation", Plot.INK, result.reach().separationKm()))
        .chart();
  }

  @Override
  public Optional<Envelope> draw(MapContent map) {
    SeparationResult.Reach reach = result.reach();
    map.addGeography(result.site().geography());
    map.addObservatory(result.analysis().getObservatory());
    map.addZone("The transmitter fails here", reach.contour(), result.provisional());
    if (!reach.contour().isEmpty()) {
      map.add(
          Theme.MAX_DISTANCE,
          new ShapeLayer(
              reach.cutOff() ? "End of the search" : "Separation, " + separation() + " km",
              Outline.rings(result.site().plane().circle(reach.separationKm(), 360)),
              Style.line(0xff22303c, 1.2).withDashes()));
    }
    return Optional.of(result.site().plane().box(max(0.5, 1.05 * reach.separationKm())));
  }

  @Override
  public void drawOptional(MapContent map, Workers workers) {
    map.add(Theme.LOSS, new LossLayer(result.losses(), result.site().plane()));
  }

  @Override
  public List<Outlines> outlines() {
    return List.of(
        new Outlines("contour", new Feature(result.reach().contour().polygons(), figures())));
  }

  @Override
  public List<ExportFormat> formats() {
    return GisFormats.ofOutlines(this, result.analysis().getObservatory()).toList();
  }

  @Override
  public OptionalDouble transmitterHeightM() {
    return OptionalDouble.of(result.need().heightM());
  }

  @Override
  public List<Correction> corrections() {
    List<Correction> all = new ArrayList<>();
    all.add(
        new Correction(
            "0.2.1",
            "summary|description|.*\\.(kmz|gpkg)",
            "Quietzone 0.2 did not state the conditions of a separation with its answer and its contour. The figures are the same."));
    if (result.sitings().anyAboveRoofs()) {
      all.add(Correction.ofClutterAboveRoofs());
    }
    return all;
  }
}

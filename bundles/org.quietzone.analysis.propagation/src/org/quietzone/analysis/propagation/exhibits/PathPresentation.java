package org.quietzone.analysis.propagation.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.analysis.propagation.run.PathResult;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.p452.TimeShare;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.gis.Outline;
import org.quietzone.map.Style;
import org.quietzone.map.layer.MarkerLayer;
import org.quietzone.map.layer.ShapeLayer;
import org.quietzone.report.export.GisFormats;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.file.Png;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.map.Theme;
import org.quietzone.report.spi.Correction;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;

/** Presents one path. */
public record PathPresentation(PathResult result) implements Presentation {

  private Position transmitter() {
    return new Position(
        result.analysis().getTransmitterLatitudeDeg(),
        result.analysis().getTransmitterLongitudeDeg());
  }

  @Override
  public String headline() {
    return Text.format(
        "%s is %.1f dB from %s to %s.",
        new TimeShare(result.analysis().getTimePercent(), result.analysis().getWorstMonth())
            .lossName(),
        result.lossDb(),
        transmitter(),
        result.analysis().getObservatory().getName());
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "%.2f km at a bearing of %.1f° from the observatory; %s; %.0f %% over water.",
            result.bearing().distanceKm(),
            result.bearing().azimuthDeg(),
            result.geometry().transHorizon() ? "beyond the horizon" : "line of sight",
            100 * result.geometry().climate().seaFraction()));
    lines.add(
        Arrays.stream(Mechanism.values())
            .map(
                mechanism ->
                    mechanism.title + " " + mechanism.text(result.loss(), result.time(), " dB"))
            .collect(Collectors.joining("; ", "", ".")));
    if (result.analysis().getWorstMonth()) {
      lines.add("That is " + Text.size(result.time().percent()) + " % of the year.");
    }
    return lines;
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> mechanisms =
        Json.object("freeSpaceAndGasDb", Json.rounded(result.loss().freeSpaceAndGasDb(), 6));
    for (Mechanism mechanism : Mechanism.values()) {
      mechanisms.put(
          mechanism.field, Json.orNull(mechanism.lossDb(result.loss(), result.time()), 6));
    }
    return Json.object(
        "distanceKm",
        Json.rounded(result.bearing().distanceKm(), 6),
        "azimuthDeg",
        Json.rounded(result.bearing().azimuthDeg(), 6),
        "percent",
        result.analysis().getTimePercent(),
        "annualPercent",
        Json.rounded(result.time().percent(), 8),
        "lossDb",
        Json.rounded(result.lossDb(), 6),
        "transHorizon",
        result.geometry().transHorizon(),
        "mechanisms",
        mechanisms,
        "smoothEarth",
        result.site().geography().terrain().smooth());
  }

  @Override
  public List<Exhibit> exhibits() {
    return new PathExhibits(result).all();
  }

  @Override
  public Optional<Envelope> draw(MapContent map) {
    DoubleFunction<Position> ray = result.site().plane().ray(result.bearing().azimuthDeg());
    Outline line =
        Outline.of(
            IntStream.rangeClosed(0, 64)
                .mapToObj(i -> ray.apply(result.bearing().distanceKm() * i / 64))
                .flatMapToDouble(
                    place -> DoubleStream.of(place.longitudeDeg(), place.latitudeDeg()))
                .toArray());
    map.addGeography(result.site().geography());
    map.add(Theme.PLACES, new ShapeLayer("Path", List.of(line), Style.line(0xff7b52ab, 2)));
    map.add(Theme.PLACES, new MarkerLayer("Transmitter", "", transmitter(), 0xff7b52ab));
    map.addObservatory(result.analysis().getObservatory());
    Envelope box = new Envelope(line.bounds());
    box.expandBy(0.02 + 0.2 * box.maxExtent());
    return Optional.of(box);
  }

  @Override
  public void export(OutputFolder folder) {
    folder.write("profile.png", Png.of(new PathExhibits(result).profile().draw(900, 380, 1.5)));
  }

  @Override
  public List<ExportFormat> formats() {
    Profile profile = result.profile();
    DoubleFunction<Position> ray = result.site().plane().ray(result.bearing().azimuthDeg());
    return List.of(
        GisFormats.csv(
            this,
            "CSV of the profile",
            "profile",
            () ->
                IntStream.range(0, profile.size())
                    .mapToObj(
                        i ->
                            GisFormats.row(
                                ray.apply(profile.distanceKm(i)),
                                "d (km)",
                                profile.distanceKm(i),
                                "h (m)",
                                Json.rounded(profile.heightM(i), 3),
                                "clutter (m)",
                                Json.rounded(profile.clutterM(i), 3),
                                "zone",
                                switch (profile.zone(i)) {
                                  case COASTAL -> "A1";
                                  case INLAND -> "A2";
                                  case SEA -> "B";
                                }))));
  }

  @Override
  public List<Correction> corrections() {
    return Stream.of(
            new Correction(
                "0.1.0",
                "ductingDb",
                "Quietzone 0.1 gave a ducting loss for paths that are too short to have one. The overall loss is the same."))
        .filter(any -> !result.loss().ductingApplies(result.time()))
        .toList();
  }

  @Override
  public OptionalDouble transmitterHeightM() {
    return OptionalDouble.of(result.analysis().getTransmitterHeightM());
  }

  @Override
  public List<String> answer() {
    String sentence =
        Text.format(
            "The path loss from %s to %s is below %.1f dB for %s %% of the %s.",
            transmitter(),
            result.analysis().getObservatory().getName(),
            result.lossDb(),
            Text.number(result.analysis().getTimePercent()),
            result.analysis().getWorstMonth() ? "worst month" : "year");
    return Stream.concat(Stream.of(sentence), summary().stream()).toList();
  }

  @Override
  public List<Map.Entry<String, String>> conditions() {
    return List.of(
        Map.entry(
            "The transmitter",
            "An antenna "
                + Text.number(result.analysis().getTransmitterHeightM())
                + " m above the ground"));
  }
}

package org.quietzone.gis.crs;

import static java.lang.Math.abs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.util.factory.Hints;
import org.quietzone.core.InputException;
import org.quietzone.core.UserCache;

/** The only door to GeoTools' coordinate systems. It loads when a file is not in WGS84. */
final class GeoToolsCrs {
  /** Kept, since a logger that is collected forgets its level. */
  private static final List<Logger> SILENCED =
      Stream.of("org.geotools", "hsqldb.db", "it.geosolutions", "javax.media.jai")
          .map(Logger::getLogger)
          .toList();

  static {
    SILENCED.forEach(logger -> logger.setLevel(Level.OFF));
    System.setProperty("hsqldb.reconfig_logging", "false");
    System.setProperty("com.sun.media.jai.disableMediaLib", "true");
    File folder = UserCache.folder().resolve("epsg").toFile();
    if (folder.mkdirs() || folder.canWrite()) {
      System.getProperties().putIfAbsent("EPSG-HSQL.directory", folder.toString());
    }
  }

  private GeoToolsCrs() {}

  static Crs parse(String definition, Object source) {
    try {
      // Files hold east first, whatever order their definition gives the axes.
      return definition.contains("[")
          ? wrap(
              CRS.parseWKT(definition.replaceAll("(?i),\\s*AXIS\\[[^]]*(north|east)\\s*]", "")),
              "",
              source)
          : wrap(CRS.decode(definition, true), " (" + definition + ")", source);
    } catch (FactoryException
        | TransformException
        | IllegalArgumentException
        | ClassCastException e) {
      throw unknown(source, e);
    }
  }

  static Crs ofGeoTiff(Path file) {
    try {
      GeoTiffReader reader =
          new GeoTiffReader(file.toFile(), new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true));
      try {
        return wrap(reader.getCoordinateReferenceSystem(), "", file);
      } finally {
        reader.dispose();
      }
    } catch (IOException | FactoryException | TransformException e) {
      throw unknown(file, e);
    }
  }

  private static InputException unknown(Object source, Exception cause) {
    return new InputException(
        source
            + ": the coordinate system is not understood ("
            + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")
            + "). Give it by an EPSG code, as in EPSG:27700, or export the data in WGS84.",
        cause);
  }

  private static Crs wrap(CoordinateReferenceSystem given, String code, Object source)
      throws FactoryException, TransformException {
    CoordinateReferenceSystem system = CRS.getHorizontalCRS(given);
    if (!(system instanceof GeographicCRS || system instanceof ProjectedCRS)) {
      throw new FactoryException("it is not tied to the Earth");
    }
    MathTransform forward = toWgs84(system, source);
    MathTransform backward = forward.inverse();
    return new Crs(
        system.getName().getCode() + code,
        points -> apply(forward, points),
        points -> apply(backward, points));
  }

  private static MathTransform toWgs84(CoordinateReferenceSystem system, Object source)
      throws FactoryException {
    CoordinateReferenceSystem wgs84 = CRS.decode("EPSG:4326", true);
    try {
      return CRS.findMathTransform(system, wgs84, false);
    } catch (FactoryException noShift) {
      // ESRI's text names a datum without saying where it lies.
      GeographicCRS base =
          system instanceof ProjectedCRS projected
              ? projected.getBaseCRS()
              : (GeographicCRS) system;
      Ellipsoid shape = base.getDatum().getEllipsoid();
      if (abs(shape.getSemiMajorAxis() - 6_378_137) < 0.5
          && abs(shape.getInverseFlattening() - 298.257) < 0.001) {
        return CRS.findMathTransform(system, wgs84, true);
      }
      CoordinateReferenceSystem known =
          registered(base)
              .orElseThrow(
                  () ->
                      new InputException(
                          source
                              + ": the shift from its datum, "
                              + base.getDatum().getName().getCode()
                              + ", to WGS84 is unknown, and could be hundreds of metres. Assign it an EPSG code, or export it in WGS84.",
                          noShift));
      return ConcatenatedTransform.create(
          CRS.findMathTransform(system, known, true), CRS.findMathTransform(known, wgs84, false));
    }
  }

  /** The EPSG system whose datum has the same name, or that name as an alias. */
  private static Optional<CoordinateReferenceSystem> registered(GeographicCRS base)
      throws FactoryException {
    String wanted = plain(base.getDatum().getName().getCode());
    for (String code : CRS.getAuthorityFactory(true).getAuthorityCodes(GeographicCRS.class)) {
      if (code.matches("EPSG:4\\d{3}")
          && CRS.decode(code, true) instanceof GeographicCRS candidate
          && candidate.getCoordinateSystem().getDimension() == 2
          && abs(
                  candidate.getDatum().getEllipsoid().getSemiMajorAxis()
                      - base.getDatum().getEllipsoid().getSemiMajorAxis())
              < 0.5
          && Stream.concat(
                  Stream.of(
                      candidate.getName().getCode(), candidate.getDatum().getName().getCode()),
                  candidate.getDatum().getAlias().stream().map(alias -> alias.tip().toString()))
              .anyMatch(name -> plain(name).equals(wanted))) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("^d_|datum|[^a-z0-9]", "")
        .replaceAll("19(\\d\\d)$", "$1");
  }

  private static void apply(MathTransform transform, double[] points) {
    for (int i = 0; i < points.length; i += 2) {
      try {
        transform.transform(points, i, points, i, 1);
      } catch (TransformException | IllegalArgumentException | AssertionError offTheMap) {
        points[i] = Double.NaN;
        points[i + 1] = Double.NaN;
      }
    }
  }
}
